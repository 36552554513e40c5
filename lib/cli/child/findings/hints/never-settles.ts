import { flavourOf, isClass, isFunction, isObject, type Key, type Method } from '../../../../core';
import { closerOf, reads, type Token } from '../../../shared/tokens';
import {
  codeIn,
  expressionAt,
  returnedBy,
  textOf,
  usesOf,
  withoutInnerBodies,
  type FunctionText,
} from '../../source/function-text';
import { placeOfFunction } from '../../source/places';
import { authorshipOf } from '../../survey/tags';
import { listOf, type DraftFinding } from '../draft';
import { codeRunBy, entriesOf, type SpecView } from './spec-view';

const PROMISIFIED = Symbol.for('nodejs.util.promisify.custom');
/** A minifier leaves a callback one letter. */
const CALLBACK_NAME = /callback|^_?(cb|done|next|reply|.)$/i;
const SELF = /^(_?this\d*|self|that|me)$/;
/** Operators that take no function, and give no promise. */
const ARITHMETIC = /^([-+*/%<>]|\*\*|[<>]=|\+\+|--|[-+*/]=)$/;
const PLAIN_CALL = /(^| )((JSON|Math|Date|console) \. \w+|String|Number|Boolean) \( ?/;

export function methodsThatNeverSettle(view: SpecView, source: object): DraftFinding[] {
  const choice = view.valueAt('__promisify');
  // A decorator may take the callback, or make the promise.
  if (!choice || listOf(view.valueAt('decorators')).length > 0) return [];
  const isMap = isObject(choice);
  const isChosen = (key: Key) =>
    isMap
      ? entriesOf(choice).has(key)
      : Array.isArray(choice)
        ? choice.includes(key)
        : typeof key === 'string' && !key.startsWith('__');

  return [...view.members].flatMap(([key, { value }]) => {
    // A class that is compiled to ES5 may have only its capital to show for it.
    const isMethod = isFunction(value) && value !== view.construct && !isClass(value) && !/^[A-Z]/.test(String(key));
    if (!isMethod || !isChosen(key)) return [];
    const text = textOf(value);
    const flavour = flavourOf(value);
    if (!text || PROMISIFIED in value || flavour?.includes('Generator') || mayTakeCallback(text)) return [];
    // Under a map, a method's own promise settles nothing.
    const mayReturnPromise = !isMap && (flavour || !returnedBy(text).every((result) => isPlain(result, view, source)));
    if (mayReturnPromise || isStub(value, text) || authorshipOf(source, key)?.isCombined) return [];
    const cure = isMap
      ? 'Give it a callback as its last parameter, or take it out of __promisify.'
      : 'Give it a callback as its last parameter, make it async, or list only the other methods in __promisify.';
    // `true` takes in the class's helpers too, which do their work whether or not their promise settles.
    const isHelperOf = (made: object) => choice === true && isOnlyRunForEffect(String(key), made);
    if (isHelperOf(source)) return [];
    const message = `${String(key)} is promisified but takes no callback, so await ${String(key)}() will wait for ever. ${cure}`;
    return { code: 'never-settles', key, message, isExcusedBy: isHelperOf };
  });
}

/** The class's code calls the method, and never uses its result. */
function isOnlyRunForEffect(name: string, made: object): boolean {
  const dropsResult = codeRunBy(made).flatMap((body) =>
    body.flatMap((_, index) => {
      if (!reads(body, index, '.', name, '(') || !SELF.test(body[index - 1].text)) return [];
      const [before, after] = [body[index - 2].text, body[closerOf(body, index + 2) + 1]?.text ?? ''];
      return !/^(await|yield|return|[([]|[|&?]*=)$/.test(before) && !/^\??\.$/.test(after);
    }),
  );
  return dropsResult.length > 0 && dropsResult.every(Boolean);
}

/** The library guesses which parameter is the callback. A hint needs more: that none can be. */
function mayTakeCallback({ parameters, body }: FunctionText): boolean {
  function mayBeCallback([{ text: name }]: Token[]): boolean {
    if (/^(\.{3}|[[{])$/.test(name)) return name === '...';
    const uses = usesOf(name, body);
    return uses.length > 0 ? !uses.every((index) => isUsedAsData(index, body)) : CALLBACK_NAME.test(name);
  }
  return usesOf('arguments', body).length > 0 || parameters.some(mayBeCallback);
}

function isUsedAsData(index: number, body: Token[]): boolean {
  const [before, after] = [body[index - 1]?.text ?? '', body[index + 1]?.text ?? ''];
  if (after === '.') return !/^(call|apply|bind)$/.test(body[index + 2].text);
  if (after === '(' || after === '?.') return false;
  const opener = body.findLastIndex(({ depth }, at) => at < index && depth < body[index].depth);
  const callee = codeIn(body.slice(Math.max(opener - 3, 0), opener + 1));
  return (
    [before, after].some((text) => ARITHMETIC.test(text)) ||
    (before.endsWith('${') && after.startsWith('}')) ||
    (before === '[' && after === ']' && /^[\w$]+$/.test(body[index - 2].text) && body[index - 3]?.text === '.') ||
    new RegExp(`${PLAIN_CALL.source}$`).test(callee)
  );
}

/** Whether an expression is surely no promise. A field counts only if `source` is given, whose code may set it. */
function isPlain(expression: Token[], view: SpecView, source?: object): boolean {
  const outer = expression.filter(({ depth }) => depth === expression[0].depth);
  const code = codeIn(outer);
  if (outer.some(({ text }) => /^(\?|\?\?=?|\|\|=?|&&=?|,|=)$/.test(text))) return false;
  if (outer.some(({ text }) => ARITHMETIC.test(text) || /^([!=]==?|!|typeof|void)$/.test(text))) return true;
  if (code === '{ }') return !expression.some(({ word }) => word === 'then' || word === '...');
  const [, field] = /^this \. (\S+)$/.exec(code) ?? [];
  const initial = view.valueAt(field) ?? entriesOf(view.valueAt('__properties')).get(field)?.value;
  return (
    /^(""|`[^]*`|\d\S*|true|false|null|undefined|\[ ]|.* \. length)$/.test(code) ||
    new RegExp(`^${PLAIN_CALL.source}\\)$`).test(code) ||
    (code === 'this' && !view.members.has('then') && !view.valueAt('__parent') && view.mixins.length === 0) ||
    (/^(number|boolean|string)$/.test(typeof initial) && !!source && staysPlain(field, view, source))
  );
}

/** Whether the class's code sets a field only to what is surely no promise. */
function staysPlain(field: string, view: SpecView, source: object): boolean {
  return codeRunBy(source).every((body) =>
    body.every(
      (_, index) =>
        !reads(body, index, '.', field) ||
        !/^[|&?]*=$/.test(body[index + 2]?.text) ||
        isPlain(expressionAt(body, index + 3), view),
    ),
  );
}

/** A method that only throws rejects, and one in the header of a split class is replaced by its code file. */
function isStub(method: Method, text: FunctionText): boolean {
  const own = codeIn(withoutInnerBodies(text.body, { keepsArrows: false }));
  const onlyThrows = returnedBy(text).length === 0 && /[{;] throw [^{}]*}$|not_?implemented|abstract/i.test(own);
  return onlyThrows || /\.h\.[cm]?js$/i.test(placeOfFunction(method)?.path ?? '');
}
