// Keeps what the user's modules start from outliving the command, or from spoiling its report.
import { ChildProcess } from 'node:child_process';
import type { Place } from '../../shared/paths';
import { endTree } from '../../shared/process-tree';
import { callers } from '../source/engine';
import { placeAt } from '../source/places';

/** `onExit` gets the calls that are under way in the user's files when this process ends. */
export function contain(onExit: (places: Place[]) => void): void {
  // What they have started may fail in the background, which says nothing about their classes.
  process.on('uncaughtException', () => {}).on('unhandledRejection', () => {});

  // A daemon would leave our process group, which is how everything is ended. Every way to start one comes through here.
  const spawner = ChildProcess.prototype as unknown as { spawn(options: object): unknown };
  const { spawn } = spawner;
  spawner.spawn = function (options) {
    return spawn.call(this, { ...options, detached: false });
  };

  // The command was killed outright. Listening must not keep this process waiting for a promise that nothing can settle.
  process.on('disconnect', () => endTree(process.pid));
  (process as { channel?: { unref(): void } }).channel?.unref();

  process.on('exit', () => onExit(callers().map(placeAt)));
}
