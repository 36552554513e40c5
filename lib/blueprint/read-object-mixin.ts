import { createClass } from '../create';
import type { Fail } from '../errors';
import { defineProperty, ownerOf } from '../reflect/members';
import type { Bag, Constructor, Method } from '../reflect/values';
import { DIRECTIVES } from './directives';
import { readConstructor } from './read-constructor';
import { readMembers } from './read-members';

/** Built once, so that a ladder of diamonds is not built once for each path through it. */
const classes = new WeakMap<Bag, Constructor>();
const building = new WeakSet<Bag>();

/** An object mixin may have a constructor. One with any other directive is a spec, and stands for the class it makes. */
export function readObjectMixin(source: Bag, label: string, fail: Fail): { type?: Constructor; construct?: Method } {
  const constructors: Bag = Object.create(null);
  const rest: Bag = Object.create(null);
  let isSpec = false;
  readMembers(source).forEach((member, key) => {
    if (key === '__construct' || key === 'constructor') constructors[key] = !ownerOf(source) && member.value;
    else {
      defineProperty(rest, key, member);
      isSpec ||= DIRECTIVES.has(key) && !!member.value;
    }
  });
  const construct = readConstructor(constructors, (topic, message) => fail(topic, `${label}: ${message}`));
  if (isSpec && !classes.has(source)) {
    if (building.has(source)) fail('MIXIN', `${label} contains itself. Break the cycle.`);
    try {
      building.add(source);
      classes.set(source, createClass(rest, false));
    } finally {
      building.delete(source);
    }
  }
  return { type: classes.get(source), construct };
}
