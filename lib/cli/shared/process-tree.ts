import { spawnSync } from 'node:child_process';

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
