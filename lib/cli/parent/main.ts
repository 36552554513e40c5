import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { locationOf } from '../shared/paths';
import type { Report } from '../shared/report';
import { findFiles, type Found } from './find/files';
import { renderBrief } from './render/brief';
import { renderJson } from './render/json';
import { LONGEST_DIAGRAM, renderMermaid } from './render/mermaid';
import { complain, hasColour, showProgress, write } from './render/output';
import { renderSummary } from './render/summary';
import { painter } from './render/terminal';
import { renderTree } from './render/tree';
import { conclude } from './run/conclude';
import { supervise } from './run/supervise';

const DEFAULT_SECONDS = 15;
/** More classes than this are followed by a summary. */
const FEW = 3;

const TRY = 'Try: classwright inspect <file or folder>';
const HELP = `Usage: classwright inspect [options] <file or folder>...

Shows where each member of a class comes from, what is probably a mistake, and what the swap from pixl-class
or compose-class could change. In a folder it takes the files that import a class builder, or else its main
file, and passes over node_modules, dot folders and tests.

It RUNS the files, as require or import would, so point it only at code that you trust. While they load,
pixl-class and compose-class resolve to classwright. What they print goes to standard error.

Options:
  --brief              print only the findings and the summary
  --dependencies       also inspect the installed packages that depend on pixl-class or compose-class;
                       no main file is then run in a folder's place
  --json               print an array of descriptions
  --mermaid            print a Mermaid class diagram
  --check              exit with 1 if there is a warning
  --timeout <seconds>  how long one file may take to load (default: ${DEFAULT_SECONDS})
  -h, --help
  -v, --version

Exit status: 0, or 1 for a warning under --check, or 2 if a file could not be inspected.
`;

const FORMATS = ['json', 'mermaid', 'brief'] as const;
type Format = (typeof FORMATS)[number] | 'tree';

const OPTIONS = {
  brief: { type: 'boolean' },
  dependencies: { type: 'boolean' },
  json: { type: 'boolean' },
  mermaid: { type: 'boolean' },
  check: { type: 'boolean' },
  timeout: { type: 'string' },
  help: { type: 'boolean', short: 'h' },
  version: { type: 'boolean', short: 'v' },
} as const;

async function run(args: string[]): Promise<number> {
  const { values, positionals } = parseArgs({ args, options: OPTIONS, allowPositionals: true });
  const [command, ...files] = positionals;
  if (values.help || values.version) {
    write(values.help ? HELP : `${JSON.parse(readFileSync(join(__dirname, '../../package.json'), 'utf8')).version}\n`);
    return 0;
  }
  if (command !== 'inspect') {
    throw new Error(`${command ? `unknown command "${command}"` : 'no command given'}. ${TRY}`);
  }
  if (files.length === 0 && !values.dependencies) throw new Error(`no file given. ${TRY}`);
  const [format = 'tree', other] = FORMATS.filter((each) => values[each]);
  if (other) throw new Error(`--${format} and --${other} are both given. Choose one.`);
  const seconds = Number(values.timeout ?? DEFAULT_SECONDS);
  if (!(seconds > 0)) throw new Error(`--timeout is "${values.timeout}". Give a number of seconds above 0.`);

  const found = findFiles(files, values);
  const given = files.join(', ') || '.';
  if (values.dependencies && Object.values(found).every((list) => list.length === 0)) {
    if (format === 'json') write('[]\n');
    const looked = files.length > 0 ? 'no file here, and no installed package,' : 'no installed package';
    complain(`${given}: ${looked} uses pixl-class or compose-class.`);
    return 0;
  }
  const report = await inspect(found, seconds);
  print(report, format);
  if (report.failures.length > 0) return 2;
  if (found.targets.length === 0) throw new Error(`${given}: no file is loaded, so nothing is checked`);
  if (report.classes.length === 0) throw new Error(`${given}: no class is made while the files load`);
  return values.check && report.classes.some(({ warnings }) => warnings.length > 0) ? 1 : 0;
}

async function inspect({ targets, ...found }: Found, seconds: number): Promise<Report> {
  // A main file is often a program that starts things, so this is said before any file is run.
  for (const { file, path } of targets.filter(({ origin }) => origin === 'main')) {
    const main = locationOf({ path });
    complain(`${file}: it has no JavaScript file that imports a class builder. Running its main file, ${main}`);
  }
  const onFile = (index: number) => showProgress(`Loading ${index + 1} of ${targets.length}: ${targets[index].file}`);
  const results = await supervise(targets, seconds, onFile).finally(showProgress);
  const { classes, failures, notes } = conclude(targets, results);
  return { classes, failures: [...found.failures, ...failures], notes: [...found.notes, ...notes] };
}

/** What went wrong comes after the classes and before the summary, where it is still on the screen at the end. */
function print(report: Report, format: Format): void {
  const { classes, failures, notes } = report;
  const paint = painter(hasColour());
  const hasSummary = classes.length > (format === 'brief' ? 0 : format === 'tree' ? FEW : Infinity);
  const render = { tree: renderTree, brief: renderBrief, json: renderJson, mermaid: renderMermaid }[format];
  const text = classes.length > 0 ? render(classes, paint) : '';
  if (text) write(`${text}\n${hasSummary ? '\n' : ''}`);
  if (format === 'mermaid' && text.length >= LONGEST_DIAGRAM) {
    const size = `the diagram has ${text.length + 1} characters, and Mermaid draws at most ${LONGEST_DIAGRAM}.`;
    complain(`note: ${size} Inspect fewer files, or raise Mermaid's maxTextSize.`);
  }
  for (const { file, reason, location } of failures) {
    complain(`${file}: ${reason}${location ? ` (at ${location})` : ''}`);
  }
  for (const { location, message } of notes) complain(`note: ${location}: ${message}`);
  if (hasSummary) write(`${renderSummary(report, paint)}\n`);
}

run(process.argv.slice(2)).then(
  (status) => (process.exitCode ??= status),
  (error: Error) => {
    complain(error.message.replaceAll('\n', ' '));
    process.exitCode = 2;
  },
);
