// The functions that `new` calls, one for each amount of work that a plan may have. Each is a closure over constants,
// which is what lets the engine inline it when many classes share its code.
import type { ClassRecord, Plan } from '../interop/record';
import { doNothing } from '../layers/steps';
import { replacementsOf } from '../native/between';
import { nativeConstructor } from '../native/constructor';
import { apply } from '../reflect/members';
import { isKey, unnamed, type Method } from '../reflect/values';
import { bodyToRun, calledWithoutNew, hasNoInstance } from './without-new';

/** `adopted` is a `function` constructor, which is itself the class where nothing must run before it. */
export function constructorFor(record: ClassRecord, plan: Plan, adopted?: Method): Method {
  const body = bodyToRun(record, plan.body);
  if (!plan.base && plan.setUp === doNothing && !plan.check && !plan.late) return adopted ?? bodyOnly(record, body);
  const called = calledWithoutNew(record, plan);
  if (plan.base) return nativeConstructor(record, plan, body, called);
  return [...plan.steps.keys()].some(isKey)
    ? constructorWithProperties(record, plan, body, called)
    : constructorWithInitialisers(plan, body, called);
}

function bodyOnly(record: ClassRecord, body: Method): Method {
  return function (...args) {
    if (!new.target && hasNoInstance(this)) return Reflect.construct(record.made, args);
    return apply(body, this, args);
  };
}

function constructorWithProperties(record: ClassRecord, plan: Plan, body: Method, called: Method): Method {
  const { setUp, check = doNothing } = plan;
  const made: Method = unnamed(function (...args) {
    if (!new.target) return apply(called, this, args);
    const replacement = new.target !== made && replacementsOf(this)?.get(record);
    if (replacement) return replacement.construct(new.target, args, this);
    check(this);
    setUp(this, args);
    return apply(body, this, args);
  });
  return made;
}

/** Only properties read the arguments. Without them the engine builds no array, which halves the cost of `new`. */
function constructorWithInitialisers({ setUp, check = doNothing }: Plan, body: Method, called: Method): Method {
  return function (...args) {
    if (!new.target) return apply(called, this, args);
    check(this);
    setUp(this, []);
    return apply(body, this, args);
  };
}
