// The process that loads the user's modules, and describes their classes.
import { HOME } from './paths';
import type { Failure, News, Target } from './report';
import { calls } from './survey/births';
import { contain } from './survey/contain';
import { Harvest } from './survey/harvest';
import { load, LoadError } from './survey/load';
import { redirect } from './survey/redirect';
import { reportOn } from './survey/report-on';

const send = process.send!.bind(process);
// A module that sees `process.send` may take itself for a worker, and write to our channel.
process.send = undefined;
const { chdir } = process;

function tell(news: News): Promise<unknown> {
  return new Promise((sent) => send(news, undefined, undefined, sent));
}

async function survey(target: Target, harvest: Harvest): Promise<Failure | undefined> {
  const { file } = target;
  try {
    chdir(HOME);
    const exported = await load(target.path);
    if (exported.size === 0 && !target.isFound) return { file, reason: 'it exports no class' };
    for (const [made, owner] of harvest.gather(target, exported)) {
      await tell({ kind: 'class', report: reportOn(made, owner.file) });
    }
    return undefined;
  } catch (error) {
    harvest.giveUp(target);
    return {
      file,
      reason: (error as Error).message,
      location: error instanceof LoadError ? error.location : undefined,
    };
  }
}

process.once('message', async ({ targets, start }: { targets: Target[]; start: number }) => {
  let current: Target;
  contain(() => current.path, tell);
  redirect();
  const harvest = new Harvest(targets, start);
  for (current of targets.slice(start)) {
    const failure = await survey(current, harvest);
    await tell({ kind: 'done', failure, unreported: harvest.unreported(), calls: calls.splice(0) });
  }
});
