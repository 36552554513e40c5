// The process that loads the user's modules, and describes their classes.
import type { ChildMessage, Task } from '../shared/messages';
import { HOME, locationOf } from '../shared/paths';
import type { Failure, Target } from '../shared/report';
import { JAVASCRIPT } from '../shared/source-file';
import { contain } from './load/contain';
import { failureOf } from './load/failure';
import { load, type Exported } from './load/load';
import { redirect } from './load/redirect';
import { watchScripts } from './source/engine';
import { calls } from './survey/creations';
import { reportOn } from './survey/report-on';
import { Selection } from './survey/selection';

const send = process.send!.bind(process);
// A module that sees `process.send` may take itself for a worker, and write to our channel.
process.send = undefined;
const { chdir } = process;
// A module may fake the timers.
const { setTimeout, clearTimeout } = globalThis;

function tell(message: ChildMessage): Promise<unknown> {
  return new Promise((sent) => send(message, undefined, undefined, sent));
}

async function survey(target: Target, selection: Selection, onLoaded: () => void): Promise<Failure | undefined> {
  let exported: Exported | undefined;
  try {
    chdir(HOME);
    exported = await load(target.path).finally(onLoaded);
    const gathered = selection.gather(target, exported);
    for (const [made, { file }] of gathered ?? []) await tell({ kind: 'class', report: reportOn(made, file) });
    return gathered ? undefined : { file: target.file, reason: 'it exports no class' };
  } catch (error) {
    return exported ? { file: target.file, reason: (error as Error).message } : failureOf(error, target);
  }
}

// This comes before `contain`, which would swallow its error.
redirect();

process.once('message', async ({ targets, start, milliseconds }: Task) => {
  if (targets.some(({ path }) => !JAVASCRIPT.test(path))) watchScripts();
  let current = targets[start];
  const selection = new Selection(targets, start);
  contain((places) => {
    const isOwnDoing = places.some(({ path }) => path === current.path);
    const location = places[0] && locationOf(places[0]);
    tell({ kind: 'exit', location, isOwnDoing, ...selection.finish(current, true) });
  });
  // A hint may say why the file waits, and only this process can give it.
  const onLate = () => tell({ kind: 'late', ...selection.finish(current, true) });
  await tell({ kind: 'ready' });
  for (current of targets.slice(start)) {
    const timer = setTimeout(onLate, milliseconds).unref();
    const failure = await survey(current, selection, () => clearTimeout(timer));
    await tell({ kind: 'done', failure, calls: calls.splice(0), ...selection.finish(current, !!failure) });
  }
});
