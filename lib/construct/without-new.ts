// A call without `new`: `Parent.call(this)`, or one with no instance at all.
import type { ClassRecord, LayerId, Plan, Step } from '../interop/record';
import { nearestRecord } from '../layers/ancestry';
import { bringsMembers } from '../layers/layer';
import { staysBehind } from '../layers/precedence';
import { doNothing } from '../layers/steps';
import { replacementsOf } from '../native/between';
import { takeLateSteps } from '../native/shared-base';
import { apply } from '../reflect/members';
import { takesParentResult } from '../reflect/source';
import { isKey, type Method } from '../reflect/values';

/** Whether a call has no instance. A bundler may drop strict mode, and such a call then gets the global object. */
export function hasNoInstance(self: unknown): boolean {
  return !self || self === globalThis;
}

/** `Made.call(self)` runs the set-up that `self` has not had. Instances keep no record, so their class tells. */
export function calledWithoutNew(record: ClassRecord, plan: Plan): Method {
  const { base, steps, nearest, check = doNothing, checkAfterSetUp = doNothing } = plan;
  const body = bodyToRun(record, nearest);
  const whole = withSteps(plan, [...steps.values(), checkAfterSetUp], body);
  return function (...args) {
    if (hasNoInstance(this)) return new record.made(...args);
    const selfRecord = nearestRecord(this);
    if (selfRecord === record && base && takesParentResult(this.constructor)) {
      return Reflect.construct(record.made, args, this.constructor);
    }
    check(this);
    if (selfRecord === record) return apply(whole, this, args);
    if (this instanceof record.made) {
      return replacementsOf(this)?.get(record)?.call(this, args) ? undefined : apply(body, this, args);
    }
    const missing = [...steps].flatMap(([id, step]) => (hasHad(selfRecord, id, record) ? [] : step));
    return apply(withSteps(plan, missing, body), this, args);
  };
}

export function withSteps({ late }: Plan, steps: Step[], body: Method): Method {
  const last = late ? takeLateSteps(steps, body, late) : body;
  return function (...args) {
    for (const step of steps) step(this, args);
    return apply(last, this, args);
  };
}

/** Whether the class of an instance has run one of `called`'s steps, or has put a member in that property's place. */
function hasHad(own: ClassRecord | undefined, id: unknown, called: ClassRecord): boolean {
  if (!own) return false;
  if (isKey(id)) {
    const layer = own.layers.get(called.properties.get(id)!.from);
    return own.properties.has(id) || (bringsMembers(layer) && !staysBehind(layer.role, id));
  }
  const role = own.layers.get(id as LayerId)?.role;
  return role === 'mixin' || role === 'emitter';
}

/** As in pixl-class, what an inherited constructor returns is dropped. */
export function bodyToRun({ blueprint }: ClassRecord, body: Method | undefined): Method {
  if (!body || blueprint!.construct) return body ?? doNothing;
  return function (...args) {
    apply(body, this, args);
  };
}
