// Which classes get a report. A file that the user named gives those that it exports, or else those that it makes. One
// that was found in a folder gives both, and a class that several such files export is reported once.
import { isFunction, type Constructor } from '../../../core';
import type { FindingChanges } from '../../shared/messages';
import { isInstalled } from '../../shared/paths';
import type { Target } from '../../shared/report';
import { lineageOf } from '../findings/hints/class-code';
import { hintsExcusedBy, ownDifferencesOf, ownHintsOf } from '../findings/placed';
import type { Exported } from '../load/load';
import { classesByPath, newClasses } from './creations';
import { placeOf } from './names';

function isFound({ origin }: Target): boolean {
  return origin === 'folder' || origin === 'dependency';
}

function isUsers(made: Constructor): boolean {
  return !isInstalled(placeOf(made)?.path ?? '');
}

export class Selection {
  private readonly found: Map<string, Target>;
  /** The found files whose turn is still to come. */
  private readonly waiting: Set<Target>;
  /** The files that failed, or that an earlier process dealt with. */
  private readonly closed: Set<Target>;
  private readonly reported = new Set<object>();
  /** The reported classes, and all that they are built on. */
  private readonly covered = new Set<object>();

  constructor(targets: Target[], start: number) {
    this.found = new Map(targets.filter(isFound).map((target) => [target.path, target]));
    this.waiting = new Set(targets.slice(start));
    this.closed = new Set(targets.slice(0, start));
  }

  /** The classes to report now that a file has loaded, each with its file. A named file with no class gives nothing. */
  gather(target: Target, exported: Exported): [Constructor, Target][] | undefined {
    this.waiting.delete(target);
    const own = classesByPath.get(target.path) ?? [];
    // A script that makes no class itself stands for those that the user's other files have made while it loaded.
    const isScript = exported.size === 0 && !isFound(target);
    const ofScript = new Set(!isScript ? [] : own.length > 0 ? own : newClasses.filter(isUsers));
    if (isScript && ofScript.size === 0) return undefined;
    const chosen: [Constructor, Target][] = [];
    for (const made of exported.keys()) {
      const isItsOwn = !this.reported.has(made) && this.isOpen(this.makerOf(made) ?? target);
      if (!isFound(target) || isItsOwn) chosen.push([this.cover(made), target]);
    }
    // The latest first, so that a class is covered by its subclass and a chain is reported once.
    const kept: [Constructor, Target][] = [];
    for (const made of new Set([...own, ...newClasses].reverse())) {
      const maker = ofScript.has(made) ? target : this.makerOf(made);
      if (maker && this.isOpen(maker) && !this.covered.has(made)) kept.push([this.cover(made), maker]);
    }
    return [...chosen, ...kept.reverse()];
  }

  /** Ends a file's turn. The swap reaches every class that has been made, such as a dependency's, reported or not. */
  finish(target: Target, hasFailed: boolean): FindingChanges {
    this.waiting.delete(target);
    if (hasFailed) this.closed.add(target);
    const made = newClasses.splice(0);
    // A mistake in a class of a file that has failed may be why.
    const candidates = new Set([...(classesByPath.get(target.path) ?? []), ...made]);
    const leftOut = [...candidates].filter((each) => !this.covered.has(each) && !this.waiting.has(this.makerOf(each)!));
    const withPlainMixins = (each: object) => [each, ...[...lineageOf(each)].filter((source) => !isFunction(source))];
    const differences = leftOut.filter((each) => !this.closed.has(this.makerOf(each)!)).flatMap(ownDifferencesOf);
    const hints = leftOut.filter(isUsers).flatMap(withPlainMixins).flatMap(ownHintsOf);
    return { unreported: [...differences, ...hints], withdrawn: made.flatMap(hintsExcusedBy) };
  }

  private isOpen(maker: Target): boolean {
    return !this.waiting.has(maker) && !this.closed.has(maker);
  }

  private makerOf(made: Constructor): Target | undefined {
    return this.found.get(placeOf(made)?.path ?? '');
  }

  private cover(made: Constructor): Constructor {
    this.reported.add(made);
    for (const source of lineageOf(made)) this.covered.add(source);
    return made;
  }
}
