import type { Blueprint } from '../blueprint/blueprint';
import { abstractGuard } from '../composition/abstract';
import { FUNCTIONAL } from '../composition/functional';
import type { Draft } from '../draft';
import type { Fail } from '../errors';
import { LINEAGE, nearestLineage, type Lineage } from '../lineage';
import { defineProperty, getPrototypeOf, isGap, putHidden, putMember, setPrototypeOf } from '../reflect/members';
import type { Constructor, Method } from '../reflect/values';
import { buildingConstructor, linkConstructor, plainConstructor, preparingConstructor } from './constructors';
import { Plan } from './plan';
import { doNothing, inSequence } from './steps';
import { linkSuper } from './super';

// Constructors that call their parent's nest on the stack, and a class factory's take the most room.
const MAX_DEPTH = 2000;
const MAX_FACTORIES = 1000;

/** Turns the draft into a class. Only here is anything of the user's touched, and only once nothing else can fail. */
export function finish(draft: Draft, blueprint: Blueprint): Constructor {
  const { name, parent, construct } = blueprint;
  const lineage = lineageOf(draft, blueprint);
  linkSuper(draft, blueprint);
  lineage.blueprint = blueprint;

  const adopted = isUnclaimed(construct, blueprint) ? construct : undefined;
  const made = seal(constructorFor(lineage, blueprint, adopted), draft, lineage);
  if (adopted && adopted !== made) {
    // Legacy code still refers to the function by its own name: `this instanceof Self`, `Self.limit`.
    adopted.prototype = made.prototype;
    setPrototypeOf(adopted, made);
  }
  if (name && name !== made.name) defineProperty(made, 'name', { value: name });
  if (parent) putHidden(made, 'super_', parent);
  draft.statics.forEach((member, key) => putMember(made as never, key, member));
  return made;
}

/** Turns what the draft holds so far into the class that a class factory is given. */
export function finishLink(draft: Draft, fail: Fail): Constructor {
  const lineage = lineageOf({ ...draft, steps: new Map(draft.steps) }, { fail });
  lineage.factories += 1;
  if (lineage.factories > MAX_FACTORIES) {
    fail('DEPTH', `__parent and mixins make a chain of over ${MAX_FACTORIES} class factories. Flatten it.`);
  }
  return seal(linkConstructor(lineage), draft, lineage);
}

function lineageOf(draft: Draft, blueprint: ConstructorParameters<typeof Plan>[1]): Lineage {
  const lineage = new Plan(draft, blueprint) as Lineage;
  lineage.abstract = draft.abstract.filter(
    (key, index, all) => all.indexOf(key) === index && isGap(draft.prototype, key) && !draft.steps.has(key),
  );
  const below = nearestLineage(draft.base?.prototype);
  lineage.depth = (below?.depth ?? 0) + 1;
  lineage.factories = below?.factories ?? 0;
  if (lineage.depth > MAX_DEPTH) {
    blueprint.fail('DEPTH', `__parent and mixins make a chain of over ${MAX_DEPTH} classes. Flatten it.`);
  }
  return lineage;
}

/** A `function` that can become the class: it is not one yet, is not frozen, and has no other part in the spec. */
function isUnclaimed(
  construct: Method | undefined,
  { isFresh, parent, mixins, fillers }: Blueprint,
): construct is Constructor {
  return (
    !!isFresh &&
    Object.isExtensible(construct) &&
    construct !== parent &&
    ![...mixins, ...fillers].some(({ source, steps }) => source === (construct as unknown) || steps.has(construct))
  );
}

function constructorFor(lineage: Lineage, { construct, fail }: Blueprint, adopted?: Constructor): Method {
  const { base, body, steps, abstract } = lineage;
  if (!base && steps.size === 0 && abstract.length === 0) return adopted ?? plainConstructor(body, !!construct);
  let guard = abstract.length > 0 ? abstractGuard(abstract, fail) : doNothing;
  if (guard !== doNothing && [...steps.values()].some((step) => FUNCTIONAL in step)) {
    // What a functional mixin adds is known only once it has run.
    lineage.prepare = inSequence([lineage.prepare, guard]);
    guard = doNothing;
  }
  const preparing = preparingConstructor(lineage, construct ?? plainConstructor(body, false), guard);
  return base ? buildingConstructor(lineage, preparing, guard) : preparing;
}

function seal(construct: Method, { prototype, base }: Draft, lineage: Lineage): Constructor {
  const made = (lineage.made = construct as Constructor);
  putHidden(prototype, 'constructor', made);
  putHidden(prototype, LINEAGE, lineage);
  made.prototype = getPrototypeOf(prototype) ? prototype : setPrototypeOf(prototype, Object.prototype);
  return base ? setPrototypeOf(made, base) : made;
}
