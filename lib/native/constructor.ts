import type { ClassRecord, Plan } from '../interop/record';
import { doNothing } from '../layers/steps';
import { isBuiltInError } from '../reflect/kinds';
import { apply } from '../reflect/members';
import { isObjectLike, unnamed, type Bag, type Method } from '../reflect/values';
import { replacementsOf } from './between';
import { fastNewTargetOf } from './new-target';

/** The constructor of a class whose base needs `new`. `called` serves a call without `new`. */
export function nativeConstructor(record: ClassRecord, plan: Plan, body: Method, called: Method): Method {
  const { base, toBase, setUp, during, check = doNothing } = plan;
  const fastTarget = fastNewTargetOf(record, base!);
  // An error's stack starts beneath the call of `new.target`, so with another target it has to be taken again.
  const retakesStack = isBuiltInError(base!);
  function buildOnce(target: Method, ...args: unknown[]): unknown {
    const isDirect = target === made;
    const replacement = !isDirect && replacementsOf(target.prototype)?.get(record);
    if (replacement) return replacement.construct(target, args);
    check(target.prototype);
    const self: Bag = Reflect.construct(
      base!,
      toBase ? toBase(args) : args,
      isDirect && fastTarget ? fastTarget : target,
    );
    if (retakesStack && isDirect) Error.captureStackTrace?.(self, made);
    setUp(self, args);
    const result: unknown = apply(body, self, args);
    return isObjectLike(result) ? result : self;
  }
  const build = during ? during(buildOnce) : buildOnce;
  const isBare = !!fastTarget && !during && !toBase && !retakesStack && setUp === doNothing && check === doNothing;
  // Where each list of the arguments is only passed on, the engine builds no array. That halves the cost of `new`.
  const buildBare = (...args: unknown[]): Bag => Reflect.construct(base!, args, fastTarget);
  const runBody = (self: Bag, ...args: unknown[]): unknown => apply(body, self, args);
  const made: Method = unnamed(function (...args) {
    if (!new.target) return called.call(this, ...args);
    if (!isBare || new.target !== made) return build(new.target, ...args);
    const self = buildBare(...args);
    const result = runBody(self, ...args);
    return isObjectLike(result) ? result : self;
  });
  return made;
}
