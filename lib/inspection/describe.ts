import { failureOf, mismatch } from '../errors';
import { ownLineage } from '../lineage';
import { isConstructor } from '../reflect/kinds';
import { chainOf, ownerOf } from '../reflect/members';
import type { Constructor } from '../reflect/values';
import type { Description } from '../types/description';
import type { Namer } from './names';
import { originsOf } from './origins';
import { warningsOf } from './warnings';

/** The class that another extends, as its author wrote it: the links that class factories add do not count. */
export function parentOf(made: Constructor): Constructor | undefined {
  const blueprint = ownLineage(made.prototype)?.blueprint;
  return blueprint ? blueprint.parent : ownerOf(chainOf(made.prototype)[1] ?? {});
}

export function describeClass(made: unknown, nameOf: Namer): Description {
  if (!isConstructor(made)) return failureOf('Class.describe')('ARGUMENT', mismatch('the class', made, 'a class'));
  const blueprint = ownLineage(made.prototype)?.blueprint;
  const name = nameOf(made);
  const parent = parentOf(made);
  const origins = originsOf(blueprint, made.prototype, name, nameOf);
  return {
    name,
    parent: parent ? nameOf(parent, `${name}.__parent`) : null,
    mixins: blueprint
      ? [...blueprint.mixins, ...blueprint.fillers].map(({ source, label }) => nameOf(source, `${name}.${label}`))
      : [],
    members: [...origins].map(([key, [{ kind, from }, ...hidden]]) => ({
      name: String(key),
      kind,
      from,
      hides: hidden.map((each) => each.from),
    })),
    warnings: warningsOf(blueprint, origins, name, nameOf),
  };
}

/** The warnings about a class's own spec, without those about the members that it ends up with. */
export function specWarningsOf(made: Constructor, nameOf: Namer): Description['warnings'] {
  return describeClass(made, nameOf).warnings.filter(({ code }) => code !== 'shared-default');
}
