// Which classes get a report. A file that the user named gives those that it exports, or else those that it makes. One
// that was found in a folder gives both, and a class that several such files export is reported once.
import type { Constructor } from '../../../core';
import { isInstalled } from '../../shared/paths';
import type { Finding, Target } from '../../shared/report';
import { withPlainMixins } from '../findings/hints';
import { ownDifferencesOf, ownHintsOf } from '../findings/placed';
import type { Exported } from '../load/load';
import { sourcesOf } from './ancestry';
import { creations, newClasses } from './creations';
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
  private pending: Constructor[] = [];
  /** The classes that were made by files that then failed. A mistake in one may be why. */
  private readonly abandoned: Constructor[] = [];

  constructor(targets: Target[], start: number) {
    this.found = new Map(targets.filter(isFound).map((target) => [target.path, target]));
    this.waiting = new Set(targets.slice(start));
    this.closed = new Set(targets.slice(0, start));
  }

  /** The classes to report now that a file has loaded, each with its file. A named file with no class gives nothing. */
  gather(target: Target, exported: Exported): [Constructor, Target][] | undefined {
    this.waiting.delete(target);
    const ofScript = new Set(exported.size === 0 && !isFound(target) ? this.madeByScript(target) : []);
    if (exported.size + ofScript.size === 0 && !isFound(target)) return undefined;
    const chosen: [Constructor, Target][] = [];
    for (const made of exported.keys()) {
      if (!isFound(target) || this.belongsTo(made, target)) chosen.push([this.cover(made), target]);
    }
    // The latest first, so that a class is covered by its subclass and a chain is reported once.
    const kept: [Constructor, Target][] = [];
    for (const made of [...this.uncovered()].reverse()) {
      const maker = ofScript.has(made) ? target : this.makerOf(made);
      if (maker && !this.waiting.has(maker) && !this.covered.has(made)) kept.push([this.cover(made), maker]);
    }
    return [...chosen, ...kept.reverse()];
  }

  giveUp(target: Target): void {
    this.abandoned.push(...this.uncovered().filter((made) => this.makerOf(made) === target));
    this.waiting.delete(target);
    this.closed.add(target);
  }

  /** The swap reaches every class that has been made, such as a dependency's, whether or not it is reported. */
  unreported(): Finding[] {
    const outside = this.uncovered().filter((made) => !this.makerOf(made));
    const hinted = [...outside, ...this.abandoned].filter(isUsers).flatMap(withPlainMixins);
    return [
      ...outside.flatMap(ownDifferencesOf),
      ...hinted.filter((source) => !this.covered.has(source)).flatMap(ownHintsOf),
    ];
  }

  /** Those that it makes itself, or else those that the user's other files have made while it loaded. */
  private madeByScript({ path }: Target): Constructor[] {
    const own = [...creations.keys()].filter((made) => placeOf(made)?.path === path) as Constructor[];
    return own.length > 0 ? own : newClasses.filter(isUsers);
  }

  private belongsTo(made: Constructor, target: Target): boolean {
    const maker = this.makerOf(made) ?? target;
    return !this.reported.has(made) && !this.waiting.has(maker) && !this.closed.has(maker);
  }

  private makerOf(made: Constructor): Target | undefined {
    return this.found.get(placeOf(made)?.path ?? '');
  }

  private uncovered(): Constructor[] {
    const isOpen = (made: Constructor) => !this.covered.has(made) && !this.closed.has(this.makerOf(made)!);
    return (this.pending = this.pending.concat(newClasses.splice(0)).filter(isOpen));
  }

  private cover(made: Constructor): Constructor {
    this.reported.add(made);
    const sources: object[] = [made];
    for (const source of sources) {
      if (!this.covered.has(source)) sources.push(...sourcesOf(source).map((each) => each.source));
      this.covered.add(source);
    }
    return made;
  }
}
