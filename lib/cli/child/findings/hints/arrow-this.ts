import type { Method } from '../../../../core';
import { closerOf, reads, type Token } from '../../../shared/tokens';
import { textOf, usesOf, withoutInnerBodies } from '../../source/function-text';
import { placeOfFunction, tokensAt } from '../../source/places';
import type { DraftFinding } from '../draft';
import { entriesOf, type SpecView } from './spec-view';

export function arrowsWithThis(view: SpecView): DraftFinding[] {
  return view.functions().flatMap(([key, fn]) => {
    const text = textOf(fn);
    const own = text?.isArrow ? withoutInnerBodies(text.body) : [];
    const names = namesReadOfThis(own);
    if (names.length === 0) return [];
    // In a class that a function makes, an arrow may well mean that function's `this`.
    const meansInstance = () => names.every((name) => name !== key && isOnInstances(name, view));
    if (!hasNoThisAround(fn as Method) && !meansInstance()) return [];
    const message = `An arrow function has no this of its own, so the one in ${String(key)} will get the this of the code around the spec. Write it as a method, with no =>.`;
    return { code: 'arrow-this', key, message, fn: fn as Method };
  });
}

/** The name after each `this`, which is empty where none follows. */
function namesReadOfThis(tokens: Token[]): string[] {
  return usesOf('this', tokens).map((index) => (reads(tokens, index + 1, '.') ? tokens[index + 2].text : ''));
}

function isOnInstances(name: string, view: SpecView): boolean {
  const construct = textOf(view.construct);
  return (
    view.members.has(name) ||
    entriesOf(view.valueAt('__properties')).has(name) ||
    (!!name && namesReadOfThis(withoutInnerBodies(construct?.body ?? [])).includes(name))
  );
}

const thisless = new Map<string, Token[]>();

function hasNoThisAround(fn: Method): boolean {
  const place = placeOfFunction(fn);
  if (!place) return false;
  if (!thisless.has(place.path)) thisless.set(place.path, codeWithNoThis(tokensAt(place.path)));
  // The engine does not count the byte-order mark of an ES module.
  const columns = [place.column, ...(place.line === 1 ? [place.column! + 1] : [])];
  return thisless.get(place.path)!.some(({ line, column }) => line === place.line && columns.includes(column));
}

/** A file's top level, and the body of each function that it declares and only ever calls by its bare name. */
function codeWithNoThis(tokens: Token[]): Token[] {
  const bodies = usesOf('function', tokens).flatMap((start) => {
    if (!reads(tokens, start + 2, '(')) return [];
    const uses = usesOf(tokens[start + 1].text, tokens).filter((index) => index !== start + 1);
    const isBareCall = (index: number) => reads(tokens, index + 1, '(') && !reads(tokens, index - 1, 'new');
    const isDeclaration = /^([;{}]|async|)$/.test(tokens[start - 1]?.text ?? '') || tokens[start].column === 0;
    if (!isDeclaration || uses.length === 0 || !uses.every(isBareCall)) return [];
    const opener = closerOf(tokens, start + 2) + 1;
    return [tokens.slice(opener, closerOf(tokens, opener))];
  });
  return [tokens, ...bodies].flatMap((code) => withoutInnerBodies(code));
}
