import { fork } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { renderMermaid } from './render-mermaid';
import { renderTree } from './render-tree';
import type { Outcome } from './report';

const HELP = `Usage: classwright inspect [options] <file>...

Shows where each member of the classes that the files export comes from, and what is likely to bite.

It RUNS the files, as require or import would, so point it only at code that you trust. While they load,
pixl-class and compose-class resolve to classwright. What they print goes to standard error.

Options:
  --json      print an array of descriptions
  --mermaid   print a Mermaid class diagram
  --check     exit with 1 if there is a warning
  -h, --help
  -v, --version

Exit status: 0, or 1 for a warning under --check, or 2 if a file could not be inspected.
`;

const OPTIONS = {
  json: { type: 'boolean' },
  mermaid: { type: 'boolean' },
  check: { type: 'boolean' },
  help: { type: 'boolean', short: 'h' },
  version: { type: 'boolean', short: 'v' },
} as const;

async function run(args: string[]): Promise<number> {
  const {
    values,
    positionals: [command, ...files],
  } = parseArgs({ args, options: OPTIONS, allowPositionals: true });
  if (values.help || values.version) {
    process.stdout.write(
      values.help ? HELP : `${JSON.parse(readFileSync(join(__dirname, '../../package.json'), 'utf8')).version}\n`,
    );
    return 0;
  }
  if (command !== 'inspect') {
    throw new Error(
      `${command ? `unknown command "${command}"` : 'no command given'}. Try: classwright inspect <file>`,
    );
  }
  if (files.length === 0) throw new Error('no file given. Try: classwright inspect <file>');
  if (values.json && values.mermaid) throw new Error('--json and --mermaid are both given. Choose one.');

  const outcome = await survey(files);
  if ('problem' in outcome) throw new Error(outcome.problem);
  const { classes } = outcome;
  const colour = process.stdout.isTTY && !process.env.NO_COLOR;
  process.stdout.write(
    `${values.json ? JSON.stringify(classes, null, 2) : values.mermaid ? renderMermaid(classes) : renderTree(classes, colour)}\n`,
  );
  return values.check && classes.some(({ warnings }) => warnings.length > 0) ? 1 : 0;
}

/** The user's modules run in a process of their own, so that their output, timers and exit cannot touch this one. */
function survey(files: string[]): Promise<Outcome> {
  return new Promise((resolve, reject) => {
    const child = fork(join(__dirname, 'surveyor.cjs'), { stdio: ['ignore', 2, 2, 'ipc'] });
    let outcome: Outcome = { problem: 'the process that loads the files ended early' };
    child.on('message', (message: { outcome: Outcome; isFinal: boolean }) => {
      outcome = message.outcome;
      if (message.isFinal) child.kill('SIGKILL');
    });
    child
      .on('error', reject)
      .on('close', () => resolve(outcome))
      .send(files);
  });
}

// `classwright inspect … | head` closes the pipe early, which is no fault.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') throw error;
});

run(process.argv.slice(2)).then(
  (status) => (process.exitCode = status),
  (error: Error) => {
    process.stderr.write(`classwright: ${error.message}\n`);
    process.exitCode = 2;
  },
);
