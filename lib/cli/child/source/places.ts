// Where things are in the user's files.
import type { Debugger, Session } from 'node:inspector';
import { dirname, isAbsolute, sep } from 'node:path';
import { isWrittenAsClass, type Method } from '../../../core';
import { pathOf, type Place } from '../../shared/paths';
import { readSource } from '../../shared/source-file';
import { tokensIn, type Token } from '../../shared/tokens';
import { classLine, keyLine } from './lines';

export interface Call extends Place {
  /** In the file's text. */
  offset: number;
}

/**
 * Node's own files have no path. The bundles of this package are in the command's folder and the one above it. mics makes
 * classes on the user's behalf.
 */
export function isUsersFile(path: string): boolean {
  return isAbsolute(path) && !path.startsWith(dirname(__dirname) + sep) && !/node_modules[/\\]mics[/\\]/.test(path);
}

/** The calls under way in the user's files, the innermost first. */
export function callers(): Call[] {
  const { prepareStackTrace, stackTraceLimit } = Error;
  Object.assign(Error, { prepareStackTrace: (_: Error, sites: unknown) => sites, stackTraceLimit: 50 });
  const sites = new Error().stack as unknown as (NodeJS.CallSite & { getPosition(): number })[];
  Object.assign(Error, { prepareStackTrace, stackTraceLimit });
  return sites
    .map((site) => ({
      path: pathOf(site.getFileName() ?? ''),
      line: site.getLineNumber()!,
      offset: site.getPosition(),
    }))
    .filter(({ path }) => isUsersFile(path));
}

const texts = new Map<string, Token[]>();

export function tokensAt(path: string): Token[] {
  try {
    if (!texts.has(path)) texts.set(path, tokensIn(readSource(path)));
  } catch {
    // Code that was compiled from a string may name any file.
    texts.set(path, []);
  }
  return texts.get(path)!;
}

/** Where a key stands in the arguments of a call, if the spec is written there. */
export function placeOfKey({ path, offset }: Call, key: string): Place | undefined {
  const line = keyLine(tokensAt(path), offset, key);
  return line ? { path, line } : undefined;
}

const scripts = new Map<string, string>();
let session: Session | undefined;

/** A session with the engine inside this process. It listens on no port. */
function engine(): Session {
  if (session) return session;
  // Asked for only now, since Node can be built without it.
  session = new (module.require('node:inspector').Session)() as Session;
  session.connect();
  return session.on('Debugger.scriptParsed', ({ params }) => scripts.set(params.scriptId, params.url));
}

function urlOf(scriptId: string): string {
  if (!scripts.has(scriptId)) {
    // Switching the debugger on lists the scripts. Left on, it would stop at a `debugger` statement.
    engine().post('Debugger.enable');
    engine().post('Debugger.disable');
  }
  return scripts.get(scriptId) ?? '';
}

const SUBJECT = 'classwright.subject';

/** Where a function starts, which only the engine knows. It answers before `post` returns. */
function positionOf(fn: Method): Debugger.Location | undefined {
  let objectId = '';
  let position: Debugger.Location | undefined;
  Reflect.set(globalThis, SUBJECT, fn);
  engine().post('Runtime.evaluate', { expression: `this['${SUBJECT}']` }, (_, evaluated) => {
    objectId = evaluated?.result.objectId ?? '';
  });
  Reflect.deleteProperty(globalThis, SUBJECT);
  engine().post('Runtime.getProperties', { objectId, ownProperties: true }, (_, all) => {
    position = all?.internalProperties?.find(({ name }) => name === '[[FunctionLocation]]')?.value?.value;
  });
  return position;
}

/** Where a function or a native class is written. */
export function placeOfFunction(fn: Method): Place | undefined {
  const position = process.features.inspector && positionOf(fn);
  if (!position) return undefined;
  const [path, line] = [pathOf(urlOf(position.scriptId)), position.lineNumber + 1];
  if (!isUsersFile(path)) return undefined;
  // The engine places a class at its constructor.
  return { path, line: isWrittenAsClass(fn) ? classLine(tokensAt(path), line) : line, column: position.columnNumber };
}
