import { readProperties } from '../composition/properties';
import type { Steps } from '../construction/steps';
import { failureOf, type Fail } from '../errors';
import type { Members } from '../reflect/members';
import { isFunction, isKey, isRecord, type Bag, type Constructor, type Key, type Method } from '../reflect/values';
import { takeDirectives } from './directives';
import type { Mixin } from './mixin';
import { readAncestry } from './read-constructor';
import {
  ANONYMOUS,
  isOn,
  readEvents,
  readHolders,
  readList,
  readMixins,
  readName,
  readStrict,
  readSuper,
} from './read-directives';
import { readMembers, readStatics } from './read-members';

/**
 * A spec, read and checked: one spelling for each key, and a value for all of them. As in pixl-class, a falsy directive
 * is absent.
 *
 * It is a class, as are `Mixin` and `Plan`, since V8 makes a literal in the old generation once it has seen it live
 * long. From there it would keep every dropped class alive until a full collection.
 */
export class Blueprint {
  /** Empty for an anonymous class. */
  name: string;
  fail: Fail;
  parent?: Constructor;
  /** `__parent` was there, but `undefined`. */
  parentUndefined: boolean;
  construct?: Method;
  /** `construct` is a `function` that is not a class yet. */
  isFresh?: boolean;
  superArguments?: Method;
  members: Members;
  statics: Members;
  properties: Steps;
  /** From `mixins`. */
  mixins: Mixin[];
  /** From `__mixins`. */
  fillers: Mixin[];
  decorators: readonly Method[];
  events: boolean | Mixin;
  promisify: true | readonly Key[];
  interfaces: readonly Bag[];
  abstract: readonly Key[];
  strict: boolean;
  /** The user's objects that `super` looks through: the spec, then the objects that hold its statics. */
  homes: Bag[];

  constructor(spec: Bag, emitsByDefault: boolean) {
    const members = (this.members = readMembers(spec));
    const given = takeDirectives(spec, members);
    this.name = readName(given, members);
    const fail = (this.fail = failureOf(this.name || `Class ${ANONYMOUS}`));

    ({ parent: this.parent, construct: this.construct, isFresh: this.isFresh } = readAncestry(given, members, fail));
    this.parentUndefined = '__parent' in given && given.__parent === undefined;
    this.superArguments = readSuper(given.__super, fail);
    this.statics = readStatics(given, fail);
    this.properties = readProperties(given.__properties, members, fail);
    this.mixins = readMixins(given, 'mixins', fail);
    this.fillers = readMixins(given, '__mixins', fail);
    this.decorators = readList(
      given,
      'decorators',
      'DECORATOR',
      isFunction,
      'a function, (name, method) => method',
      fail,
    );
    this.events = readEvents(given.__events ?? emitsByDefault, fail);
    this.promisify =
      isOn(given.__promisify) || readList(given, '__promisify', 'PROMISIFY', isKey, 'a method name', fail);
    this.interfaces = readHolders(given, '__implements', 'INTERFACE', fail);
    this.abstract = readList(given, '__abstract', 'ABSTRACT', isKey, 'a method name', fail);
    this.strict = readStrict(given.__strict, fail);
    this.homes = [spec, given.__static, given.statics].filter(isRecord);
  }
}
