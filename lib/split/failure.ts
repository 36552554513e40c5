import { failureOf } from '../core';

/** Every error of the loader starts with the file or folder at fault. */
export function failAt(path: string, message: string, cause?: unknown): never {
  return failureOf(path)('SPLIT', message, cause === undefined ? undefined : { cause });
}

export function failLoading(file: string, error: unknown): never {
  const needsImport = /^ERR_REQUIRE_(ESM|ASYNC_MODULE)$/.test((error as NodeJS.ErrnoException | undefined)?.code ?? '');
  return failAt(
    file,
    needsImport ? 'loadSync cannot load this ES module. Use load.' : `does not load: ${String(error)}`,
    error,
  );
}
