import { ClassError } from '../../core';

/** An instance lacks a method of its interface. */
export class InterfaceError extends ClassError {
  override name = 'InterfaceError';

  constructor(message: string) {
    super('ERR_CLASS_INTERFACE', message);
  }
}

/** A property was given a bad setting, or a value that its type refuses. */
export class PropertyError extends ClassError {
  override name = 'PropertyError';

  constructor(message: string, options?: { cause?: unknown }) {
    super('ERR_CLASS_PROPERTY', message, options);
  }
}
