import { listed, type Fail } from '../errors';
import { nearestLineage } from '../model/ancestry';
import type { Blueprint } from '../model/blueprint';
import type { Lineage } from '../model/lineage';
import { LINEAGE } from '../reflect/marks';
import { defineProperty, getPrototypeOf, isGap, putHidden, putMember, setPrototypeOf } from '../reflect/members';
import type { Constructor, Key, Method } from '../reflect/values';
import { constructorFor, withSteps, type AbstractCheck } from './constructors';
import { linkConstructor } from './links';
import { logByValue } from './logging';
import { isIdle, planOf, type Plan } from './plan';
import { keep } from './release-1.0';
import { doNothing, inSequence } from '../model/steps';
import { linkSuper } from './super';
import { disguise } from './target';

// Constructors that call their parent's nest on the stack, and a class factory's take the most room.
const MAX_DEPTH = 2000;
const MAX_FACTORIES = 1000;

/** Turns the draft into a class. The spec and its constructor are touched only here, once nothing else can fail. */
export function finish(lineage: Lineage, blueprint: Blueprint): Constructor {
  const { name, parent, superArguments, fail } = blueprint;
  checkDepth(lineage, fail);
  const plan = planOf(lineage, replan);
  if (superArguments && !plan.base) {
    fail('SUPER', '__super is given, but no parent needs new. Call Parent.call(this) in the constructor instead.');
  }
  linkSuper(lineage, blueprint);

  const { prototype, properties } = lineage;
  lineage.abstract = [...new Set(lineage.abstract)].filter((key) => isGap(prototype, key) && !properties.has(key));
  const adopted = adoptable(lineage, blueprint);
  const made = seal(constructorFor(lineage, plan, abstractCheckFor(lineage, plan, fail), adopted), lineage, plan);
  if (adopted && adopted !== made) {
    // Legacy code still refers to the function by its own name: `this instanceof Self`, `Self.limit`.
    adopted.prototype = prototype;
    setPrototypeOf(adopted, made);
  }
  if (name && name !== made.name) defineProperty(made, 'name', { value: name });
  if (parent) putHidden(made, 'super_', parent);
  putStatics(lineage);
  if (plan.base && lineage.standIn) disguise(lineage.standIn, made);
  if (properties.size > 0) logByValue(lineage);
  return made;
}

function replan(lineage: Lineage): { plan: Plan; construct: Method; call: Method } {
  const plan = planOf(lineage, replan);
  const call = withSteps(plan, [...plan.steps.values()], plan.nearest ?? doNothing);
  return { plan, construct: constructorFor(lineage, plan, doNothing), call };
}

/** Turns what a draft holds so far into the class that a class factory is given. */
export function finishLink(link: Lineage, fail: Fail): Constructor {
  link.factories += 1;
  checkDepth(link, fail);
  const plan = planOf(link);
  link.hasWork = !isIdle(plan);
  seal(linkConstructor(link, plan), link, plan);
  putStatics(link);
  return link.made;
}

function checkDepth({ depth, factories }: Lineage, fail: Fail): void {
  const excess =
    factories > MAX_FACTORIES ? `${MAX_FACTORIES} class factories` : depth > MAX_DEPTH && `${MAX_DEPTH} classes`;
  if (excess) fail('DEPTH', `__parent and mixins make a chain of over ${excess}. Flatten it.`);
}

/** A `function` that can become the class: it is not one yet, is not frozen, and has no other part in it. */
function adoptable({ layers }: Lineage, { construct, canBecomeClass }: Blueprint): Method | undefined {
  const isFree =
    canBecomeClass && Object.isExtensible(construct) && !layers.has(construct!) && !layers.has(construct!.prototype);
  return isFree ? construct : undefined;
}

/** The check for abstract methods comes first, unless a functional mixin may add them. Then it ends the set-up. */
function abstractCheckFor(lineage: Lineage, plan: Plan, fail: Fail): AbstractCheck {
  const { abstract, layers } = lineage;
  if (abstract.length === 0) return doNothing;
  // A created class above a native one has a check of its own, and its properties come later.
  function isSettledAbove(target: object, key: Key): boolean {
    const above = nearestLineage(target);
    return above !== lineage && !!above && (above.properties.has(key) || above.abstract.includes(key));
  }
  // It looks at the instance's own class, which may be a subclass. `Class.implement` shortens the list.
  const check: AbstractCheck = (target) => {
    const isMissing = (key: Key): boolean =>
      (!(key in target) || (key in Object.prototype && isGap(target, key))) && !isSettledAbove(target, key);
    if (abstract.some(isMissing)) {
      fail(
        'ABSTRACT',
        `__abstract leaves ${listed(abstract.filter(isMissing))} to write. Use a subclass or Class.implement.`,
      );
    }
  };
  const mayAddThem = [...layers.values()].some((layer) => layer.kind === 'initialiser' && layer.form === 'functional');
  if (!mayAddThem) return check;
  plan.checkAfterSetUp = check;
  plan.setUp = inSequence([plan.setUp, check]);
  return doNothing;
}

function seal(construct: Method, lineage: Lineage, plan: Plan): Constructor {
  const { prototype, base } = lineage;
  const made = (lineage.made = construct as Constructor);
  putHidden(prototype, 'constructor', made);
  putHidden(prototype, LINEAGE, keep(lineage, plan));
  made.prototype = getPrototypeOf(prototype) ? prototype : setPrototypeOf(prototype, Object.prototype);
  return base ? setPrototypeOf(made, base) : made;
}

function putStatics({ made, statics }: Lineage): void {
  statics.forEach(({ item }, key) => putMember(made as never, key, item));
}
