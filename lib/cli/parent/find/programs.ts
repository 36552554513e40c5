// Which files of an installed package are programs. They start things when they are loaded, and nothing that depends on
// the package loads them.
import { join, parse, relative, sep } from 'node:path';
import { moduleAt } from '../../shared/paths';
import { hasShebang } from '../../shared/source-file';
import type { Package } from './dependencies';

/** The name of a folder at any depth, or that of a file up to its first dot. */
const PROGRAM_NAME =
  /^(bin|cli|scripts|examples?|demos?|samples?|bench(marks?)?|gulpfile|gruntfile|(pre|post|un)?install)$/i;
const RUNNER = /\b(node|nodemon|forever|pm2)\b/;

export function isProgramOf({ folder, main, manifest }: Package, path: string): boolean {
  const { bin, directories, scripts } = manifest;
  const names = (file: unknown) => moduleAt(join(folder, String(file))) === path;
  const isCommand =
    (typeof bin === 'string' ? [bin] : Object.values({ ...bin })).some(names) ||
    (!!directories?.bin && path.startsWith(join(folder, String(directories.bin), sep)));
  if (isCommand || hasShebang(path)) return true;

  const commands = Object.values({ ...scripts }).flatMap((script) => String(script).split(/[;&|]+/));
  const naming = commands.filter((command) => command.match(/[^\s'"=]+/g)?.some(names));
  // The main file is what dependents load, whatever it is called, and a script may only lint it.
  if (path === main) return naming.some((command) => RUNNER.test(command));

  const { dir, name } = parse(relative(folder, path));
  const isNamedAsProgram = [...dir.split(sep), name.split('.')[0]].some((each) => PROGRAM_NAME.test(each));
  // `npm start` runs server.js if no script says otherwise.
  return naming.length > 0 || names('server.js') || isNamedAsProgram;
}
