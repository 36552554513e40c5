// What `class Child extends Made` sees. A mapped type turns methods into properties, which a native class may not override
// with a method. So this view is an intersection of the specs as they were written, mapped only where it must be.
import type { Anything, Empty, IsSame, Without } from './helpers';
import type { CombinedMembers } from './combined';
import type { WithEmitter } from './emitting';
import type { ClassLayer, Layers, SpecLayer } from './layers';
import type { Declared, ReboundMembers } from './members';
import type { IsModel } from './model-marks';
import type { ReboundModel } from './model-members';
import type { IsMarkedMixin } from './needs';
import type { PromisifiedMember, PromisifiedNames } from './promisified';
import type { IsVacant, PropertiesOf } from './properties';
import type { Directive } from './spec';

export type Extendable<Spec> = WithEmitter<Stack<Layers<Spec>, Recombined<Spec>, Spec>, Layers<Spec>>;

/** The combined members that the written ones cannot stand for. The rest stay methods, which can be overridden. */
type Recombined<Spec, Combined = CombinedMembers<Spec>> =
  [keyof Combined] extends [never] ? Empty : Pick<Combined, Clashes<Stack<Layers<Spec>, Empty, Spec>, Combined>>;

type Stack<List, Done, Host> =
  List extends [infer Layer, ...infer Rest] ?
    Stack<
      Rest,
      Done &
        Fitted<
          Done,
          Layer extends SpecLayer<infer Spec, unknown> ?
            IsModel<Spec> extends true ?
              AsMapped<Spec, Host>
            : Chaining<Spec, Host> & AsWritten<Spec>
          : Layer extends ClassLayer<infer Native, unknown, unknown> ? Native
          : Empty
        >,
      Host
    >
  : Done;

/** A model cannot stand as written, since a field would be `StringConstructor & string`. */
type AsMapped<Spec, Host> = ReboundModel<Spec, never, Host> & PropertiesOf<Spec>;

/** Where there is nothing to correct, a message about the parent shows the spec alone. */
type AsWritten<Spec> = ([keyof Corrections<Spec>] extends [never] ? Spec : Corrections<Spec> & Spec) &
  PropertiesOf<Spec>;

/** A promisified signature goes ahead of the written one, and `any` swallows a `null` or a `[]`. */
type Corrections<Spec> = {
  [
    Name in keyof Spec as Name extends Directive ? never
    : Name extends PromisifiedNames<Spec> ? Name
    : IsVacant<Spec[Name], Name> extends true ? Name
    : never
  ]: IsVacant<Spec[Name], Name> extends true ? Anything : PromisifiedMember<Spec, Name>;
};

/** The methods of a `Class.mixin` that return `this`. As written they give the mixin, and no subclass would fit. */
type Chaining<Spec, Host, Members = ReboundMembers<Spec, never, Host>> =
  IsMarkedMixin<Spec> extends true ?
    {
      [
        Name in keyof Members as IsSame<Members[Name], Declared<Spec, Name & keyof Spec>> extends true ? never : Name
      ]: Members[Name];
    }
  : unknown;

type Fitted<Strong, Weak> = Without<Weak, Clashes<Strong, Weak>>;

/** Names whose two types cannot stand in one intersection. Two literals under a directive would reduce it to `never`. */
type Clashes<Strong, Weak> = {
  [Name in keyof Strong & keyof Weak]: Name extends Exclude<Directive, '__events' | '__promisify' | '__strict'> ? never
  : [Strong[Name]] extends [Weak[Name]] ? never
  : Name;
}[keyof Strong & keyof Weak];
