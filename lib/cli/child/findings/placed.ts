// Gives warnings, hints and differences their places.
import { findMember, isConstructor, isFunction, ownRecord, specWarningsOf, type Key } from '../../../core';
import type { Warning } from '../../../types/description';
import { locationOf } from '../../shared/paths';
import type { Finding } from '../../shared/report';
import { placeAt, placeOfFunction, placeOfKey } from '../source/places';
import { creations } from '../survey/creations';
import { nameByFile, placeOf } from '../survey/names';
import type { DraftFinding } from './draft';
import { hintsOf } from './hints';
import { lineageOf } from './hints/class-code';
import { specViews } from './hints/spec-view';

type PlacedWarning = Finding<Warning['code']>;

/** The key of the spec that a warning is about. That of a `likely-typo` is the first word of its message. */
const KEYS: Partial<Record<Warning['code'], string>> = {
  'mixin-conflict': '__mixins',
  'unknown-method': '__promisify',
  'undefined-parent': '__parent',
};

/** The line of a key in a class's spec. For a spec written elsewhere: that of its function, or else of the class. */
function locationIn(source: object, key?: Key): string | undefined {
  const call = creations.get(source)?.call;
  const written = call && typeof key === 'string' ? placeOfKey(call, key) : undefined;
  const member =
    !written && key !== undefined ? findMember(isConstructor(source) ? source.prototype : source, key) : undefined;
  const fn: unknown = member?.get ?? member?.set ?? member?.value;
  // A plain mixin that no module exports goes by the first class that lists it.
  const host = specViews.get(source)?.call;
  const place =
    written ?? (isFunction(fn) ? placeOfFunction(fn) : undefined) ?? placeOf(source) ?? (host && placeAt(host));
  return place && locationOf(place);
}

function placed({ code, message, key, fn }: DraftFinding, source: object): Finding {
  const place = fn && placeOfFunction(fn);
  return { code, message, location: place ? locationOf(place) : locationIn(source, key) };
}

export function ownDifferencesOf(source: object): Finding[] {
  return (creations.get(source)?.differences() ?? []).map((draft) => placed(draft, source));
}

export function ownHintsOf(source: object): Finding[] {
  return hintsOf(source).map((draft) => placed(draft, source));
}

/** The hints on a class's parent and mixins that it shows to be wrong. */
export function hintsExcusedBy(heir: object): Finding[] {
  const excused = (source: object) => hintsOf(source).filter(({ isExcusedBy }) => isExcusedBy?.(heir));
  return [...lineageOf(heir)].slice(1).flatMap((source) => excused(source).map((draft) => placed(draft, source)));
}

export function ownWarningsOf(made: object): PlacedWarning[] {
  if (!isConstructor(made) || !ownRecord(made.prototype)?.blueprint) return [];
  const locationOfKey = ({ code, message }: Warning) => locationIn(made, KEYS[code] ?? message.split(' ')[0]);
  return specWarningsOf(made, nameByFile).map((warning) => ({ ...warning, location: locationOfKey(warning) }));
}

/** The usual cure is a key of a spec, which a native or class-plus class does not have. */
export function sharedDefaultIn(author: object, key: string, message: string): PlacedWarning {
  const hasSpec = !isConstructor(author) || !!ownRecord(author.prototype);
  const cured = hasSpec ? message : message.replace(/Give it a factory.*/, 'Set it in the constructor.');
  return { code: 'shared-default', message: cured, location: locationIn(author, key) };
}
