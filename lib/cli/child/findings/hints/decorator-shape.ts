import { closerOf, type Token } from '../../../shared/tokens';
import { codeIn, textOf, usesOf } from '../../source/function-text';
import { listOf, when, type DraftFinding } from '../draft';
import type { SpecView } from './spec-view';

export function misshapenDecorators(view: SpecView): DraftFinding[] {
  return listOf(view.valueAt('decorators')).flatMap((decorator, index) =>
    when(
      takesMethodFirst(decorator),
      'decorator-shape',
      'decorators',
      `decorators[${index}] takes the method first, but will be given the method's name there, so calling it will throw. Write (name, method) => ….`,
    ),
  );
}

function takesMethodFirst(decorator: unknown): boolean {
  const { parameters = [], body = [] } = textOf(decorator) ?? {};
  if (parameters[0]?.length !== 1) return false;
  const [{ text: name }] = parameters[0];
  const uses = usesOf(name, body);
  const isCalled = (index: number) =>
    /^(\(|\. (call|apply|bind)\b)/.test(codeIn(body.slice(index + 1, index + 3))) ||
    codeIn(body.slice(Math.max(index - 4, 0), index)) === 'Reflect . apply (';
  // `(method) => remote(method)` may want the name, but a lone `fn` is no name.
  const isMethod = uses.some(isCalled) || (uses.length > 0 && parameters.length === 1 && /^(fn|func)$/.test(name));
  return isMethod && !uses.some((index) => isDeclaredAt(index, body));
}

/** A minifier gives an unused parameter's name to a variable inside. */
function isDeclaredAt(index: number, body: Token[]): boolean {
  if (/^(var|let|const|function)$/.test(body[index - 1].text) || /^=>?$/.test(body[index + 1]?.text)) return true;
  const opener = body.findLastIndex(({ depth }, at) => at < index && depth < body[index].depth);
  const isListed =
    opener >= 0 && /^([(,[{]|\.{3})$/.test(body[index - 1].text) && /^[,)\]}]$/.test(body[index + 1].text);
  return isListed && /^(\{|=>?)$/.test(body[closerOf(body, opener) + 1]?.text);
}
