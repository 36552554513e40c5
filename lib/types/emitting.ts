// Which emitter a class has, as the events stage decides it.
import type { AnyEvents, Emitter, TypedEvents } from './events';
import type { AnyClass, Empty, Except, Lookup, Overlay } from './helpers';
import type { ClassLayer, IsEmitter, SpecLayer } from './layers';

/** The value of `__events` in every spec of the list, as a union. */
type EventChoices<List> =
  List extends (infer Layer)[] ?
    Layer extends SpecLayer<infer Spec, unknown> ?
      Chosen<Lookup<Spec, '__events', true>>
    : never
  : never;

/** A widened `boolean` may be `false`, so it promises nothing. */
type Chosen<Choice> =
  boolean extends Choice ? false
  : Choice extends null | undefined ? true
  : Choice;

/** The event maps of all layers, where a stronger one may redefine an event. */
type EventMap<List, Done> =
  List extends [infer Layer, ...infer Rest] ?
    EventMap<
      Rest,
      EventChoices<[Layer]> extends infer Choice ?
        [Choice] extends [never] ? Done
        : Choice extends TypedEvents<infer Events> ? Overlay<Done, Events>
        : Done
      : never
    >
  : Done;

type HasNativeEmitter<List> =
  List extends (infer Layer)[] ?
    Layer extends ClassLayer<infer Native, unknown, unknown> ?
      IsEmitter<Native>
    : never
  : never;

/** Adds the emitter that the layers ask for, if any. An emitter class beats a map, which beats the plain default. */
export type WithEmitter<Done, List> =
  EventChoices<List> extends infer Choices ?
    [Extract<Choices, AnyClass>] extends [never] ?
      [Extract<Choices, TypedEvents<unknown>>] extends [never] ?
        true extends Choices ?
          WithDefault<Done, List>
        : Done
      : WithMap<Done, List>
    : Under<Done, InstanceType<Extract<Choices, AnyClass>>>
  : never;

type WithDefault<Done, List> = true extends HasNativeEmitter<List> ? Done : Under<Done, Emitter<AnyEvents>>;

/** On a parent that is an emitter, the map's signatures come first and the parent's remain. */
type WithMap<Done, List> =
  true extends HasNativeEmitter<List> ? Emitter<EventMap<List, Empty>> & Done
  : Under<Done, Emitter<EventMap<List, Empty>>>;

type Under<Done, Weak> =
  [keyof Weak & keyof Done] extends [never] ? Done & Weak : Done & Except<Done & Weak, keyof Done>;
