// Gives warnings, hints and differences their places.
import {
  findMember,
  is,
  isConstructor,
  isFunction,
  ownRecord,
  specWarningsOf,
  type Constructor,
  type Key,
} from '../../../core';
import type { Warning } from '../../../types/description';
import { locationOf, type Place } from '../../shared/paths';
import type { Remark } from '../../shared/report';
import { placeOfFunction, placeOfKey } from '../source/places';
import { births } from '../survey/creations';
import { nameByFile, placeOf } from '../survey/names';
import type { Finding } from './draft';
import { hintsOn, withPlainMixins } from './hints';

type PlacedWarning = Remark<Warning['code']>;

/** The key of the spec that a warning is about. A warning is plain JSON, so only its message can tell. */
const KEYS: Partial<Record<Warning['code'], (message: string) => string>> = {
  'mixin-conflict': () => '__mixins',
  'likely-typo': (message) => message.split(' ')[0],
  'unknown-method': () => '__promisify',
  'undefined-parent': () => '__parent',
};

/** The line of a key in a class's spec. For a spec written elsewhere: that of its function, or else of the class. */
function locationIn(source: object, key?: Key): string | undefined {
  const call = births.get(source)?.call;
  const written = call && typeof key === 'string' ? placeOfKey(call, key) : undefined;
  const member =
    !written && key !== undefined ? findMember(isConstructor(source) ? source.prototype : source, key) : undefined;
  const fn: unknown = member?.get ?? member?.set ?? member?.value;
  const place = written ?? (isFunction(fn) ? placeOfFunction(fn) : undefined) ?? placeOf(source) ?? placeOfHost(source);
  return place && locationOf(place);
}

/** A plain mixin that no module exports goes by the first class that lists it. */
function placeOfHost(mixin: object): Place | undefined {
  return [...births].find(([made]) => withPlainMixins(made).includes(mixin))?.[1].call;
}

function placed({ code, message, key, fn }: Finding, source: object): Remark {
  const place = fn && placeOfFunction(fn);
  return { code, message, location: place ? locationOf(place) : locationIn(source, key) };
}

export function ownDifferencesOf(source: object): Remark[] {
  return (births.get(source)?.findings() ?? []).map((finding) => placed(finding, source));
}

interface Hint {
  remark: Remark;
  isExcusedBy: Finding['isExcusedBy'];
  /** How many of the classes so far it has been tried against. */
  tried: number;
}

const hints = new Map<object, Hint[]>();

/** They are worked out once, since a base is asked again for each class that is built on it. */
export function ownHintsOf(source: object): Remark[] {
  if (!hints.has(source)) {
    const found = hintsOn(source).map((finding) => ({
      remark: placed(finding, source),
      isExcusedBy: finding.isExcusedBy,
      tried: 0,
    }));
    hints.set(source, found);
  }
  return hints.get(source)!.map(({ remark }) => remark);
}

/** The hints given so far that a class has excused since this was last asked. */
export function withdrawnHints(): Remark[] {
  const classes = [...births.keys()] as Constructor[];
  return [...hints].flatMap(([source, given]) =>
    given.flatMap((hint) => {
      const { remark, isExcusedBy, tried } = hint;
      hint.tried = classes.length;
      const excuses = (other: Constructor) => other !== source && is(other, source) && isExcusedBy!(other);
      return isExcusedBy && classes.slice(tried).some(excuses) ? remark : [];
    }),
  );
}

export function ownWarningsOf(made: object): PlacedWarning[] {
  if (!isConstructor(made) || !ownRecord(made.prototype)?.blueprint) return [];
  return specWarningsOf(made, nameByFile).map(({ code, message }) => ({
    code,
    message,
    location: locationIn(made, KEYS[code]?.(message)),
  }));
}

/** The usual cure is a key of a spec, which a native or class-plus class does not have. */
export function sharedDefaultIn(author: object, key: string, message: string): PlacedWarning {
  const hasSpec = !isConstructor(author) || !!ownRecord(author.prototype);
  return {
    code: 'shared-default',
    message: hasSpec ? message : message.replace(/Give it a factory.*/, 'Set it in the constructor.'),
    location: locationIn(author, key),
  };
}
