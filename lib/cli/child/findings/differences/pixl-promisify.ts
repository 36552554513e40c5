// pixl-class gives each chosen function to `util.promisify`, which waits for the callback and for nothing else.
import { promisify } from 'node:util';
import { callbackPosition, flavourOf, isClass, isFunction, isObject, type Key, type Method } from '../../../../core';
import { groupBy } from '../../../shared/maps';
import { chainIn } from '../../source/shapes';
import { functionOf, nodesIn, resultsOf } from '../../source/syntax';
import { about, type DraftFinding } from '../draft';
import { keysWhere, type Members } from './legacy-view';

const SETTLES =
  'No callback is seen in %s, so a promise returned there will settle the call, which used to wait for a callback. If it does take one, name that parameter callback.';
const REJECTS =
  'A failure of the promise that is returned by %s went unhandled, and will reject the call. Check that callers catch it.';
const UNWRAPPED = '__promisify wrapped %s, and will leave a generator or a class alone. Nothing needs doing.';

function changeIn(method: Method): 'unwrapped' | 'settles' | 'rejects' | undefined {
  if (promisify.custom in method) return undefined;
  if (isClass(method) || flavourOf(method)?.includes('Generator')) return 'unwrapped';
  const isAsync = !!flavourOf(method);
  const results = resultsOf(functionOf(method));
  if (callbackPosition(method) < 0) return isAsync || results.length > 0 ? 'settles' : undefined;
  // `return callback(error)` is everywhere, so here only a promise in plain sight counts.
  const hasPromise = results.flatMap(nodesIn).some((node) => /\bPromise$|\.(then|catch|finally)$/.test(chainIn(node)));
  return isAsync || hasPromise ? 'rejects' : undefined;
}

export function promisifiedMethods(members: Members, choice: unknown): DraftFinding[] {
  if (!choice) return [];
  const isChosen = (key: Key) => (Array.isArray(choice) ? choice.includes(key) : !String(key).startsWith('__'));
  const chosen = keysWhere(members, ({ value }, key) => isFunction(value) && isChosen(key) && key !== '__construct');
  if (isObject(choice)) {
    const message =
      '__promisify is an object, which meant every method, and will mean those that it names. Write true to keep the old way.';
    return [{ code: 'promisify-map', key: '__promisify', message }];
  }
  const changes = groupBy(chosen, (key) => changeIn(members.get(key)!.value));
  return [
    ...about('promisify-promise', changes.get('settles') ?? [], SETTLES),
    ...about('promisify-promise', changes.get('rejects') ?? [], REJECTS),
    ...about('unwrapped', changes.get('unwrapped') ?? [], UNWRAPPED),
  ];
}
