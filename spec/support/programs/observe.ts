// Runs a program on one copy of the package, and notes all that a user could see.
import { EventEmitter } from 'node:events';
import { Readable } from 'node:stream';
import { inherits } from 'node:util';
import { compileFunction } from 'node:vm';

const TOOLS = {
  EventEmitter,
  Readable,
  es5: (type, base) => (inherits(type, base), type),
  anyText: { '~standard': { version: 1, vendor: 'spec', validate: (value) => ({ value }) } },
  marked: (name, method) =>
    name !== 'run'
      ? method
      : function () {
          return `<${method.call(this)}>`;
        },
};

/** `check` refuses what was made from a bad size. The later instances show what that has left behind. */
const SIZES = ['bad', 'good', 'bad too'];

export const SWALLOWED = 'swallowed a check';
export const ABSTRACT = 'is abstract';

function viewOf(made, fields) {
  const view = Object.fromEntries([...fields, 'label', 'tags', 'message'].map((name) => [name, made[name]]));
  made.load?.((_error, loaded) => (view.loaded = loaded));
  made.on?.('ping', () => (view.heard = true)).emit('ping');
  return { ...view, run: made.run?.() };
}

/**
 * Gives `{ seen }` if the program ran soundly, and else `{ fault }`. It is unsound to throw, to read what is not there
 * yet, or to build an instance that a check has refused.
 */
export function compile(source) {
  const program = compileFunction(`'use strict';\n${source}`, [
    'create',
    'functional',
    'read',
    'check',
    ...Object.keys(TOOLS),
  ]);
  const fields = [...new Set(source.match(/\bf\d+\b/g))];

  return ({ create, functional }) => {
    let fault;
    let refusal;
    const read = (value) => value ?? (fault ??= 'read what was not there');
    const check = (value) => {
      if (read(value).includes('bad')) throw (refusal = new TypeError('refused'));
    };
    function instanceOf(Made, size) {
      const earlierFault = fault;
      refusal = undefined;
      try {
        const made = new Made({ size });
        if (refusal) fault = SWALLOWED;
        return viewOf(made, fields);
      } catch (error) {
        if (!refusal || error.message !== refusal.message) throw error;
        // Nothing is left of an instance that was refused.
        fault = earlierFault;
        return 'refused';
      }
    }
    try {
      const Made = program(create, functional, read, check, ...Object.values(TOOLS));
      const seen = JSON.stringify([Made.name, Made.kind, ...SIZES.map((size) => instanceOf(Made, size))]);
      return fault ? { fault } : { seen };
    } catch (error) {
      return { fault: error.code === 'ERR_CLASS_ABSTRACT' ? ABSTRACT : `threw ${error.message}` };
    }
  };
}

/** Whether a plain class still works. */
export function isIntact({ create }) {
  try {
    return new (create({ __parent: create({ ready: true }), __strict: true }))().ready;
  } catch {
    return false;
  }
}
