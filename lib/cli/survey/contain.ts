// Keeps what the user's modules start from outliving the command, or from spoiling its report.
import { ChildProcess } from 'node:child_process';
import { locationOf } from '../paths';
import { endTree } from '../process-tree';
import type { News } from '../report';
import { callers } from './places';

interface Spawner {
  spawn(options: object): unknown;
}

export function contain(loadingPath: () => string, tell: (news: News) => unknown): void {
  // What they have started may fail in the background, which says nothing about their classes.
  process.on('uncaughtException', () => {}).on('unhandledRejection', () => {});

  // A daemon would leave our process group, which is how everything is ended. Every way to start one comes through here.
  const spawner = ChildProcess.prototype as unknown as Spawner;
  const { spawn } = spawner;
  spawner.spawn = function (options) {
    return spawn.call(this, { ...options, detached: false });
  };

  // The command was killed outright. Listening must not keep this process waiting for a promise that nothing can settle.
  process.on('disconnect', () => endTree(process.pid));
  (process as { channel?: { unref(): void } }).channel?.unref();

  process.on('exit', () => {
    const places = callers();
    const isOwnDoing = places.some(({ path }) => path === loadingPath());
    tell({ kind: 'exit', location: places[0] && locationOf(places[0]), isOwnDoing });
  });
}
