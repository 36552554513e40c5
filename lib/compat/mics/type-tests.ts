import { factoryOf, is as hasLayer, isAbsent, isClass, like as hasShape } from '../../core';
import type { InstanceOf } from '../../types/api';
import type { ShapeOf } from '../../types/instance';
import { isMixin } from './mix';
import type { Tests, TypeName } from './types';

function isOfType(subject: unknown, type: object | TypeName): boolean {
  switch (type) {
    case 'mix':
    case 'mixin':
      return isMixin(subject);
    case 'class':
      return isClass(subject) && !isMixin(subject);
    case 'factory':
      return factoryOf(subject) !== undefined && !isMixin(subject) && (subject as () => void).length === 1;
    default:
      return typeof type === 'string' ? typeof subject === type : hasLayer(subject, type);
  }
}

function fluent(subject: unknown): Tests {
  // In this form's time, only a mix that ended on a class factory was called a mixin.
  const a = (type: object | TypeName) =>
    type === 'mixin' ? isMixin(subject) && subject.mixin.hasFactory !== false : isOfType(subject, type);
  return { a, an: a, as: (type) => like(subject, type) };
}

/** Whether an instance or a class is of a class or a mixin. */
export function is<Type extends object>(subject: unknown, type: Type): subject is InstanceOf<Type>;
/** Whether a value is a `'class'`, a `'mixin'`, a `'factory'` or of a `typeof` name. */
export function is(subject: unknown, type: TypeName): boolean;
/** The fluent form: `is(value).a(Type)`. */
export function is(subject: unknown): Tests;
export function is(subject: unknown, type?: object | TypeName): boolean | Tests {
  return arguments.length < 2 ? fluent(subject) : isOfType(subject, type!);
}

/** Whether an instance or a class has the members of a class or a mixin. */
export function like<Type extends object>(subject: unknown, type: Type): subject is ShapeOf<Type> {
  if (typeof type === 'string') return isOfType(subject, type);
  // A string or a number has methods too.
  return hasShape(isAbsent(subject) ? subject : Object(subject), type);
}
