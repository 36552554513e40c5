// What only the engine knows: who is calling, where a function starts, and the text that it ran.
import type { Debugger, Session } from 'node:inspector';
import { dirname, isAbsolute, sep } from 'node:path';
import type { Method } from '../../../core';
import { pathOf } from '../../shared/paths';

/** In the text that the engine ran, which a loader may have compiled from the file's. Columns count from 0. */
export interface Position {
  path: string;
  line: number;
  column: number;
}

/**
 * Node's own files have no path. The bundles of this package are in the command's folder and the one above it. mics makes
 * classes on the user's behalf.
 */
export function isUsersFile(path: string): boolean {
  return isAbsolute(path) && !path.startsWith(dirname(__dirname) + sep) && !/node_modules[/\\]mics[/\\]/.test(path);
}

/** The calls under way in the user's files, the innermost first. */
export function callers(): Position[] {
  const { prepareStackTrace, stackTraceLimit } = Error;
  Object.assign(Error, { prepareStackTrace: (_: Error, sites: unknown) => sites, stackTraceLimit: 50 });
  const sites = new Error().stack as unknown as NodeJS.CallSite[];
  Object.assign(Error, { prepareStackTrace, stackTraceLimit });
  return sites.flatMap((site) => {
    const path = pathOf(site.getFileName() ?? '');
    return isUsersFile(path) ? { path, line: site.getLineNumber()!, column: site.getColumnNumber()! - 1 } : [];
  });
}

const urlsById = new Map<string, string>();
const idsByPath = new Map<string, string>();
/** A session inside this process. It listens on no port, and answers before `post` returns. Node can be built without it. */
let session: Session | undefined;

/** It stays on, since each start lists every script again. Until then, the engine may forget one that has run. */
export function watchScripts(): void {
  if (session || !process.features.inspector) return;
  session = new (module.require('node:inspector').Session)() as Session;
  session.connect();
  session.on('Debugger.scriptParsed', ({ params: { scriptId, url } }) => {
    urlsById.set(scriptId, url);
    idsByPath.set(pathOf(url), scriptId);
  });
  session.post('Debugger.enable', { maxScriptsCacheSize: 2 ** 28 });
  // It must not stop at a `debugger` statement.
  session.post('Debugger.setSkipAllPauses', { skip: true });
}

/** Of a TypeScript file, this is JavaScript. */
export function textRunAs(path: string): string | undefined {
  let text: string | undefined;
  watchScripts();
  session?.post('Debugger.getScriptSource', { scriptId: idsByPath.get(path) ?? '' }, (_, script) => {
    text = script?.scriptSource;
  });
  return text;
}

const SUBJECT = 'classwright.subject';

export function positionOf(fn: Method): Position | undefined {
  let objectId = '';
  let start: Debugger.Location | undefined;
  watchScripts();
  Reflect.set(globalThis, SUBJECT, fn);
  session?.post('Runtime.evaluate', { expression: `this['${SUBJECT}']` }, (_, evaluated) => {
    objectId = evaluated?.result.objectId ?? '';
  });
  Reflect.deleteProperty(globalThis, SUBJECT);
  session?.post('Runtime.getProperties', { objectId, ownProperties: true }, (_, all) => {
    start = all?.internalProperties?.find(({ name }) => name === '[[FunctionLocation]]')?.value?.value;
  });
  const path = pathOf(urlsById.get(start?.scriptId ?? '') ?? '');
  return start && isUsersFile(path) ? { path, line: start.lineNumber + 1, column: start.columnNumber! } : undefined;
}
