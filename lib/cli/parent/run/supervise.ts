// The user's modules run in a process of their own, so that their output, timers and exit cannot touch this one. When
// one of them ends or stalls that process, a new one goes on with the rest.
import { fork } from 'node:child_process';
import { join } from 'node:path';
import type { ChildMessage, ChildResult, Task } from '../../shared/messages';
import { endTree, guardTree, HAS_GROUPS } from '../../shared/process-tree';
import type { Failure, Target } from '../../shared/report';

type OnFile = (index: number) => void;

const LONGEST_TIMER = 2 ** 31 - 1;
/** The child says itself when a file is late. It gets this many milliseconds more, in case the file blocks it. */
const GRACE = 1000;

/** Each file may take `seconds` to load. `onFile` is told of each as its turn starts. */
export async function supervise(targets: Target[], seconds: number, onFile: OnFile): Promise<ChildResult[]> {
  const results: ChildResult[] = [];
  for (let start = 0; start < targets.length; start += results.at(-1)!.outcomes.length) {
    results.push(await work(targets, start, seconds, onFile));
  }
  return results;
}

function work(targets: Target[], start: number, seconds: number, onFile: OnFile): Promise<ChildResult> {
  const result: ChildResult = { classes: [], outcomes: [], unreported: [], withdrawn: [], calls: [] };
  const milliseconds = Math.min(seconds * 1000, LONGEST_TIMER - GRACE);
  const child = fork(join(__dirname, 'child.cjs'), { stdio: ['ignore', 2, 2, 'ipc'], detached: HAS_GROUPS });
  const guard = child.pid && HAS_GROUPS ? guardTree(child.pid) : undefined;
  const end = () => child.pid && endTree(child.pid);
  const current = () => start + result.outcomes.length;

  let isLate = false;
  let exit: Extract<ChildMessage, { kind: 'exit' }> | undefined;
  // It starts with the first message, so that the time that Node takes to start is no file's.
  let timer: NodeJS.Timeout | undefined;

  function giveUp(): void {
    isLate = true;
    end();
  }

  function hear(message: ChildMessage): void {
    if (isLate) return;
    timer = timer?.refresh() ?? setTimeout(giveUp, milliseconds + GRACE);
    if (message.kind === 'ready') return;
    if (message.kind === 'class') return void result.classes.push(message.report);
    result.unreported.push(...message.unreported);
    result.withdrawn.push(...message.withdrawn);
    if (message.kind === 'exit') exit = message;
    else if (message.kind === 'late') giveUp();
    else {
      result.outcomes.push(message.failure);
      result.calls.push(...message.calls);
      if (current() < targets.length) onFile(current());
      else end();
    }
  }

  function failureOf({ file }: Target): Failure | undefined {
    if (isLate) return { file, reason: `it never finished loading in ${seconds} s. --timeout allows it more` };
    // A timer of an earlier file may have ended the process, so this one is tried again in the next.
    if (result.outcomes.length > 0 && !exit?.isOwnDoing) return undefined;
    return { file, reason: 'it ended the process, or never finished loading', location: exit?.location };
  }

  onFile(start);
  return new Promise<ChildResult>((resolve, reject) => {
    child.on('message', hear).on('error', reject).on('exit', end);
    child.on('close', () => {
      if (!timer) return reject(new Error('the process that loads the files did not start. Its error is above.'));
      const failure = current() < targets.length && failureOf(targets[current()]);
      if (failure) result.outcomes.push(failure);
      resolve(result);
    });
    child.send({ targets, start, milliseconds } satisfies Task);
  }).finally(() => {
    clearTimeout(timer);
    guard?.kill();
  });
}
