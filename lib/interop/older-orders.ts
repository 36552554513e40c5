// In release 1.1.0 all set-up ran in its layer's turn. Two kinds leave it now: a mixin that waits for its base
// (native/shared-base.ts), and a property that overrides across a native class (native/between.ts). A class may count on
// the turns:
//
//   class Timed extends Readable { ttl = 60; }
//   create({ __parent: Readable, mixins: [Timed], __properties: { ms: { factory() { return this.ttl * 1000; } } } });
//
// In release 1.0.0 all set-up also came after the class factories, so an overriding property could read their fields.
//
// Only running the code would show what it reads, and that has effects. So this follows each order through the text, as
// construct/plan.ts would run it. An older order is kept only if it mends a fault and adds none. In doubt, today's stands.
import { chainOf, findMember, getOwnPropertyDescriptor, ownerOf } from '../reflect/members';
import { callsByHand, CLOSES, CONTROLS, OPENS, sourceOf, startsWithClass, tokensOf } from '../reflect/source';
import { isFunction, isObject, isPlainObject, type Bag, type Key, type Method } from '../reflect/values';
import { sharedRecordOf } from './look-up';
import type { ClassRecord, Declarations, Layer, Plan, Property } from './record';

/**
 * What code does to a field. A `maybeRead` stands under a condition. A `fill` stores fields whose names the text does not
 * show, as `Object.assign` does.
 */
type Use = [action: 'read' | 'maybeRead' | 'call' | 'assign' | 'define' | 'lock' | 'fill', name: Key];

/** How often a field is read before it is stored, or assigned although it is readonly. `all` counts the doubtful times too. */
interface Faults {
  certain: number;
  all: number;
}

/** The release whose order a class keeps. */
export type OlderOrder = '1.1.0' | '1.0.0';

/** `leavesTurns` tells whether the plan, which has today's order, moves any set-up. Few classes get past the first line. */
export function olderOrderOf(record: ClassRecord, plan: Plan, leavesTurns: boolean): OlderOrder | undefined {
  if (!leavesTurns && !(record.factories > 0 && hasOverrideThatReads(record))) return undefined;
  const today = faultsOf(record, plan);
  if (![...today.values()].some(({ certain }) => certain)) return undefined;
  return (['1.1.0', '1.0.0'] as const).find((order) => {
    const older = [...faultsOf(record, plan, order)];
    return (
      older.some(([name, { all }]) => today.get(name)?.certain && all < today.get(name)!.all) &&
      older.every(([name, { certain }]) => certain === 0 || today.get(name)?.certain !== 0)
    );
  });
}

function hasOverrideThatReads({ layers, properties }: ClassRecord): boolean {
  if (properties.size === 0) return false;
  return [...layers.values()].some(({ id, propertyKeys }) =>
    propertyKeys?.some((key) => {
      const { from, item } = properties.get(key) ?? {};
      return from !== id && item?.factory && sourceOf(item.factory).includes('this');
    }),
  );
}

function faultsOf(record: ClassRecord, plan: Plan, older?: OlderOrder): Map<Key, Faults> {
  const uses = usesDuringNew(record, plan, older);
  const stored = uses.flatMap(([action, name]) => (/assign|define|lock/.test(action) ? name : []));
  // Where a field is stored twice, the order shows in the result. A read that may never happen must not change that.
  const showsOrder = new Set(stored).size < stored.length;
  const faults = new Map<Key, Faults>();
  const isLocked = new Map<Key, boolean>();
  const followed = new Set<Key>();
  let isFilled = false;
  function note(name: Key, isFault: boolean, isDoubtful = false): void {
    const { certain = 0, all = 0 } = faults.get(name) ?? {};
    faults.set(name, { certain: certain + Number(isFault && !isDoubtful), all: all + Number(isFault) });
  }
  function follow([action, name]: Use): void {
    if (action === 'fill') isFilled = true;
    else if (/assign|define|lock/.test(action)) {
      const isRefused = action === 'assign' && !!isLocked.get(name);
      note(name, isRefused);
      isLocked.set(name, isRefused || action === 'lock');
    } else if (isLocked.has(name)) return;
    else if (!(name in record.prototype)) note(name, true, isFilled || (action === 'maybeRead' && showsOrder));
    else if (!followed.has(name)) {
      const methods = methodsBehind(record, name, action === 'call' ? 'value' : 'get');
      if (methods.length > 0) followed.add(name);
      for (const method of methods) usesIn(method).forEach(follow);
    }
  }
  uses.forEach(follow);
  return faults;
}

/** The method as it was written, which a decorator may have wrapped. One that is combined has several versions. */
function methodsBehind(record: ClassRecord, name: Key, part: 'value' | 'get'): Method[] {
  const { prototype, layers, rules } = record;
  const method: unknown = findMember(prototype, name)?.[part];
  if (!isFunction(method)) return [];
  const written = [...layers.values()].flatMap((layer): Method | [] => {
    if (!('holder' in layer) || layer.role === 'interface') return [];
    const spec = layer.kind === 'spec' && (layer.id === record.id ? record : sharedRecordOf(layer.holder)?.lineage);
    return (spec ? spec.blueprint?.members.get(name) : getOwnPropertyDescriptor(layer.holder, name))?.[part] ?? [];
  });
  return (rules.has(name) ? written : written.includes(method) ? [method] : written.slice(-1)).filter(isFunction);
}

function usesDuringNew(record: ClassRecord, plan: Plan, older?: OlderOrder): Use[] {
  const { layers } = record;
  const uses: Use[][] = [];
  const defined = new Set<Property>();

  /** The constructors from `end` up to a prototype. */
  const constructorsAt = (prototype: Bag, end = sharedRecordOf(prototype)?.lineage?.prototype): Use[] =>
    chainOf(prototype, end).reduceRight<Use[]>((beneath, each) => {
      const layer = layers.get(each);
      return afterParent(beneath, layer?.kind === 'spec' ? layer.construct : ownerOf(each));
    }, []);

  /** One `new` runs the layers between two native classes. `properties` and `own` are those of their top class. */
  function addRun(run: Layer[], properties: Declarations<Property> | undefined, own: Plan | undefined): void {
    const first = uses[uses.push([]) - 1];
    let constructors: Use[] | undefined;
    /** The class factories above the nearest constructor so far, each with its place in `uses`. */
    let factories: Use[][] = [];
    const waiting: Use[][] = [];
    const placeOf = (id: unknown): Use[][] => (!older && own?.late?.has(own.steps.get(id)!) ? waiting : uses);
    function define(key: Key): void {
      const item = properties?.has(key) && (older ? properties : record.properties).get(key)?.item;
      if (!item || defined.has(item)) return;
      defined.add(item);
      placeOf(key).push([...usesIn(item.factory), [item.guard?.readonly ? 'lock' : 'define', key]]);
    }
    function addConstructor(construct: Method, body?: Use[]): void {
      constructors = afterParent(constructors ?? [], construct, body);
      factories = [];
    }
    for (const layer of run) {
      layer.propertyKeys?.forEach(define);
      if (layer.kind === 'initialiser' && layer.role === 'mixin' && own?.steps.has(layer.id)) {
        const { id, form } = layer;
        const shared = form === 'class' && chainOf(id.prototype).find((each) => layers.get(each)?.role === 'ancestor');
        const body = form === 'class' ? constructorsAt(id.prototype, shared || {}) : usesIn(id, form);
        // A mixin's class field is written through a guard, unless it waits, and the stronger properties are put back.
        const written = body.map(([action, name]): Use => [action === 'define' ? 'assign' : action, name]);
        placeOf(id).push((callsByHand(id) && constructors) || [], placeOf(id) === waiting ? body : written);
      } else if (layer.role !== 'ancestor') continue;
      else if (layer.kind === 'spec' && layer.construct) addConstructor(layer.construct);
      else if (layer.kind === 'holder' && layer.top) {
        const body = constructorsAt(layer.holder);
        if (layer.top.kind !== 'factory') addConstructor(layer.top.type, body);
        else if (older === '1.0.0' && !constructors) first.push(...body);
        else factories.push(uses[uses.push(body) - 1]);
      }
    }
    for (const key of properties?.keys() ?? []) define(key);
    // A class factory above the nearest constructor goes on when that has returned from its `super()`.
    if (constructors) uses.push(constructors, ...waiting, ...factories.map((body) => body.splice(0)));
  }

  let run: Layer[] = [];
  for (const layer of layers.values()) {
    if (layer.kind === 'holder' && layer.role === 'ancestor' && layer.top?.kind === 'native') {
      const lower = sharedRecordOf(layer.holder);
      addRun(run, lower?.lineage?.properties, lower?.plan);
      uses.push(constructorsAt(layer.holder));
      run = [];
    } else run.push(layer);
  }
  addRun(run, record.properties, plan);
  return uses.flat();
}

/** What a constructor does, with what its parent's does unless it surely leaves that out. */
function afterParent(parent: Use[], construct: Method | undefined, body = usesIn(construct)): Use[] {
  return !construct || /extends|super|call|apply/i.test(sourceOf(construct)) ? [...parent, ...body] : body;
}

const knownUses = /* @__PURE__ */ new WeakMap<Method, Use[]>();

function usesIn(fn: Method | undefined, form?: unknown): Use[] {
  if (fn && !knownUses.has(fn)) knownUses.set(fn, readUses(fn, form === 'functional'));
  return knownUses.get(fn!) ?? [];
}

/** The inside of one pair of brackets. */
interface Scope {
  /** It is the body of another function, or of an arrow. What those do may come at any time. */
  isLater?: boolean;
  isAfterArrow?: boolean;
  /** The statement has had a condition, or the brackets stand in one that has. */
  isConditional?: boolean;
  /** A `{` after this `)` starts another function. */
  takesBody?: boolean;
  /** An assignment stores its value once it has read the rest. */
  stores: Use[];
}

const NAME = /^[a-z_$]/i;
/** With no semicolon, a statement starts where a name follows a whole value. */
const NEXT_STATEMENT = /^(?!(new|await|typeof|void|in|instanceof) )\S*[\w$")\]}] (?!in(stanceof)?$)[a-z_$]/i;

/** What a function, or a class's fields and constructor, does to its object: `this`, or a functional mixin's argument. */
function readUses(fn: Method, isFunctional: boolean): Use[] {
  const tokens = tokensOf(fn);
  const isClass = startsWithClass(fn);
  const open = tokens.findIndex((token) => token === '(' || token === '=>');
  const selves = new Set(['this', '_this', isFunctional && tokens[tokens[open] === '(' ? open + 1 : 0]]);
  const uses: Use[] = [];
  const outer: Scope[] = [];
  let scope: Scope = { stores: [] };
  let closed: Scope | undefined;

  tokens.forEach((token, index) => {
    const [before, after, name, next] = [-1, 1, 2, 3].map((offset) => tokens[index + offset]);
    if (/^[;,)\]}]$/.test(token) || NEXT_STATEMENT.test(`${before} ${token}`)) {
      uses.push(...scope.stores.splice(0));
      scope.isAfterArrow = false;
    }
    if (token === ';') scope.isConditional = outer.at(-1)?.isConditional;
    else if (/^(if|else|\?\??|&&|\|\|)$/.test(token)) scope.isConditional = true;
    const read = scope.isConditional ? 'maybeRead' : 'read';
    const isLater = scope.isLater || scope.isAfterArrow;
    if (OPENS.test(token)) {
      const isOwn = outer.length === 0 || CONTROLS.test(before) || /^(catch|constructor)$/.test(before);
      outer.push(scope);
      scope = {
        isLater: isLater || (token === '{' && before === ')' && closed!.takesBody),
        takesBody: !isOwn,
        isConditional: scope.isConditional,
        stores: [],
      };
    } else if (CLOSES.test(token)) [closed, scope] = [scope, outer.pop() ?? scope];
    else if (token === '=>') scope.isAfterArrow = outer.length > 0;
    else if (isLater || before === '.') return;
    else if (!selves.has(token)) {
      if (isClass && outer.length === 1 && /^[=;]$/.test(after) && before !== 'static') {
        scope.stores.push(['define', token]);
      }
    } else if (/^\??\.$/.test(after)) {
      if (next === '=') scope.stores.push(['assign', name]);
      else uses.push([next === '(' || (next === '?.' && tokens[index + 4] === '(') ? 'call' : read, name]);
      if (/^(\+\+|--|[^=!<>]+=)$/.test(next)) scope.stores.push(['assign', name]);
    } else if (before === '=' && tokens[index - 2] === '}') {
      // `const { host, port: given } = this`
      for (const key of keysFrom(tokens, tokens.lastIndexOf('{', index))) uses.push([read, key]);
    } else if (before === '=' && tokens[index - 3] !== '.') selves.add(tokens[index - 2]);
    else if (tokens[index - 2] === 'assign' && name === '{') {
      // `Object.assign(this, { ttl: 60, ...options })`
      for (const key of keysFrom(tokens, index + 2)) scope.stores.push(['assign', key]);
      scope.stores.push(['fill', '']);
    } else if (after === '[' || /^_*(assign|define|publicField)/.test(tokens[index - 2])) uses.push(['fill', '']);
  });
  // A functional mixin may return its fields.
  if (isFunctional && !/^(?!.* return ).*(=>|\)) { /.test(tokens.join(' '))) uses.push(['fill', '']);
  return [...uses, ...scope.stores];
}

/** The keys of the object or pattern that opens at `start`, as far as the first `}`. */
function keysFrom(tokens: string[], start: number): string[] {
  const inside = tokens.slice(start, tokens.indexOf('}', start));
  return inside.filter((token, index) => NAME.test(token) && /^[{,]$/.test(inside[index - 1]));
}

/**
 * In release 1.1.0, a property's factory under an inherited constructor got what a class factory passed to `super()`.
 * It still does where those add something that a factory names, and change nothing that one names.
 */
export function argumentsAsInOldRelease({
  properties,
}: ClassRecord): (own: unknown[] | undefined, passed: unknown[]) => unknown[] {
  const items = [...properties.values()].map(({ item }) => item);
  const factories = items.some(({ isOption }) => isOption) ? [] : items.flatMap(({ factory }) => factory ?? []);
  let words: Set<string> | undefined;

  /** What `new` gave in each place where the other list differs. */
  function replacedIn(own: unknown[], passed: unknown[]): unknown[] {
    return [...(own.length > passed.length ? own : passed).keys()].flatMap((index) => {
      const [given = {}, other] = [own[index], passed[index]];
      if (own[index] === other) return [];
      if (!isPlainObject(given) || !isObject(other)) {
        return factories.some(({ length }) => length > index) || own[index] !== undefined ? [own[index]] : [];
      }
      words ??= new Set(factories.flatMap(tokensOf));
      const named = Object.keys({ ...given, ...other }).filter((key) => words!.has(key));
      return named.filter((key) => given[key] !== other[key]).map((key) => given[key]);
    });
  }
  return (own, passed) => {
    if (!own) return passed;
    if (own.length === passed.length && own.every((each, index) => each === passed[index])) return own;
    const replaced = replacedIn(own, passed);
    return replaced.length > 0 && replaced.every((each) => each === undefined) ? passed : own;
  };
}
