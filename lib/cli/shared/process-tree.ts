import { spawn, spawnSync, type ChildProcess } from 'node:child_process';

/** Elsewhere, a process that is started `detached` leads a group, which all that it starts joins. */
export const HAS_GROUPS = process.platform !== 'win32';

/** Ends the process that loads the files, with whatever they started. */
export function endTree(pid: number): void {
  try {
    if (HAS_GROUPS) process.kill(-pid, 'SIGKILL');
    else spawnSync('taskkill', ['/pid', String(pid), '/t', '/f'], { stdio: 'ignore' });
  } catch {
    // They have all ended by themselves.
  }
}

/**
 * Ends a group when this process ends, however it is killed and however busy the group is. A shell waits on a pipe, which
 * closes then. Windows does this by itself. Where there is no shell, the child's own listener has to do.
 */
export function guardTree(pid: number): ChildProcess {
  const script = `read line; kill -KILL -${pid}`;
  const guard = spawn('/bin/sh', ['-c', script], { stdio: ['pipe', 'ignore', 'ignore'], detached: true });
  return guard.on('error', () => {});
}
