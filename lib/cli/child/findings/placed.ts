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
import type { Finding } from '../../shared/report';
import { placeOfFunction, placeOfKey } from '../source/places';
import { creations } from '../survey/creations';
import { nameByFile, placeOf } from '../survey/names';
import type { DraftFinding } from './draft';
import { hintsOn, withPlainMixins } from './hints';

type PlacedWarning = Finding<Warning['code']>;

/** The key of the spec that a warning is about. A warning is plain JSON, so only its message can tell. */
const KEYS: Partial<Record<Warning['code'], (message: string) => string>> = {
  'mixin-conflict': () => '__mixins',
  'likely-typo': (message) => message.split(' ')[0],
  'unknown-method': () => '__promisify',
  'undefined-parent': () => '__parent',
};

/** The line of a key in a class's spec. For a spec written elsewhere: that of its function, or else of the class. */
function locationIn(source: object, key?: Key): string | undefined {
  const call = creations.get(source)?.call;
  const written = call && typeof key === 'string' ? placeOfKey(call, key) : undefined;
  const member =
    !written && key !== undefined ? findMember(isConstructor(source) ? source.prototype : source, key) : undefined;
  const fn: unknown = member?.get ?? member?.set ?? member?.value;
  const place = written ?? (isFunction(fn) ? placeOfFunction(fn) : undefined) ?? placeOf(source) ?? placeOfHost(source);
  return place && locationOf(place);
}

/** A plain mixin that no module exports goes by the first class that lists it. */
function placeOfHost(mixin: object): Place | undefined {
  return [...creations].find(([made]) => withPlainMixins(made).includes(mixin))?.[1].call;
}

function placed({ code, message, key, fn }: DraftFinding, source: object): Finding {
  const place = fn && placeOfFunction(fn);
  return { code, message, location: place ? locationOf(place) : locationIn(source, key) };
}

export function ownDifferencesOf(source: object): Finding[] {
  return (creations.get(source)?.findings() ?? []).map((draft) => placed(draft, source));
}

interface Hint {
  finding: Finding;
  isExcusedBy: DraftFinding['isExcusedBy'];
  /** How many of the classes so far it has been tried against. */
  tried: number;
}

const hints = new Map<object, Hint[]>();

/** They are worked out once, since a base is asked again for each class that is built on it. */
export function ownHintsOf(source: object): Finding[] {
  if (!hints.has(source)) {
    const found = hintsOn(source).map((draft) => ({
      finding: placed(draft, source),
      isExcusedBy: draft.isExcusedBy,
      tried: 0,
    }));
    hints.set(source, found);
  }
  return hints.get(source)!.map(({ finding }) => finding);
}

/** The hints given so far that a class has excused since this was last asked. */
export function withdrawnHints(): Finding[] {
  const classes = [...creations.keys()] as Constructor[];
  return [...hints].flatMap(([source, given]) =>
    given.flatMap((hint) => {
      const { finding, isExcusedBy, tried } = hint;
      hint.tried = classes.length;
      const excuses = (other: Constructor) => other !== source && is(other, source) && isExcusedBy!(other);
      return isExcusedBy && classes.slice(tried).some(excuses) ? finding : [];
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
