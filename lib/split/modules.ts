// Runs a header or a code file. `load` and `loadSync` differ only for what is an ES module.
import { existsSync, readFileSync, realpathSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, extname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { failAt } from './failure';

/** Boxed, since a promise would call an export named `then`. */
export interface Loaded {
  exports: unknown;
}

const TOP_LEVEL_AWAIT = 'ERR_REQUIRE_ASYNC_MODULE';

export function requireFile(file: string): Loaded {
  try {
    return required(file);
  } catch (error) {
    const code = errorCodeOf(error);
    if ((code === 'ERR_REQUIRE_ESM' || code === TOP_LEVEL_AWAIT) && isEsModule(file)) {
      return failAt(file, 'loadSync cannot load this ES module. Use load.', error);
    }
    return failLoading(file, error, code === TOP_LEVEL_AWAIT ? 'If this file is an ES module, use load.' : undefined);
  }
}

export async function importFile(file: string): Promise<Loaded> {
  try {
    return (isEsModule(file) ? undefined : requiredUnlessAsync(file)) ?? (await imported(file));
  } catch (error) {
    return failLoading(file, error);
  }
}

function required(file: string): Loaded {
  return { exports: createRequire(file)(file) };
}

/** Where no package.json gives a type, Node finds an ES module by its syntax. */
function requiredUnlessAsync(file: string): Loaded | undefined {
  try {
    return required(file);
  } catch (error) {
    if (errorCodeOf(error) === TOP_LEVEL_AWAIT) return undefined;
    throw error;
  }
}

async function imported(file: string): Promise<Loaded> {
  const url = pathToFileURL(file).href;
  // `import()` takes a module that exports `then` for a promise, and never settles. Another module can box it.
  const mayExportThen = /(?<!\.)\bthen\b/.test(readFileSync(file, 'utf8'));
  const box = `data:text/javascript,${encodeURIComponent(`export * as namespace from ${JSON.stringify(url)};`)}`;
  const namespace = mayExportThen ? (await import(box)).namespace : await import(url);
  // An ES module can say what `require` gives for it.
  return { exports: namespace['module.exports'] ?? namespace };
}

/** By Node's rule, which knows an extension in lower case only. */
function isEsModule(file: string): boolean {
  const real = realpathSync(file);
  return real.endsWith('.mjs') || (real.endsWith('.js') && packageTypeOf(dirname(real)) === 'module');
}

function packageTypeOf(folder: string): unknown {
  const manifest = join(folder, 'package.json');
  if (existsSync(manifest)) return createRequire(manifest)(manifest).type;
  return folder === dirname(folder) ? undefined : packageTypeOf(dirname(folder));
}

function errorCodeOf(error: unknown): string {
  return (error as NodeJS.ErrnoException | undefined)?.code ?? '';
}

function failLoading(file: string, error: unknown, cure = cureFor(file, error)): never {
  const problem = `does not load: ${String(error)}`;
  return failAt(file, cure ? `${problem}\n${cure}` : problem, error);
}

/** For the faults that Node's own message does not explain. */
function cureFor(file: string, error: unknown): string | undefined {
  const problem = String(error);
  if (problem.includes('Cannot set properties of undefined') && readFileSync(file).includes('.prototype')) {
    return 'If the header is a class factory, it has no prototype to patch. Export the method.';
  }
  if (!/^SyntaxError|ERR_UNKNOWN_FILE_EXTENSION/.test(problem)) return undefined;
  // Of the encodings that editors offer, only these put zero bytes in source text.
  if (readFileSync(file).subarray(0, 8).includes(0)) return 'It is saved as UTF-16 or UTF-32. Save it as UTF-8.';
  const extension = extname(file);
  return extension === extension.toLowerCase()
    ? undefined
    : 'If it is an ES module, write its extension in lower case.';
}
