import { expect } from 'chai';
import Class from 'classwright';
import fc from 'fast-check';
import { forAll } from './support/seeded';

const DIRECTIVES = [
  '__parent',
  '__construct',
  'constructor',
  '__super',
  '__mixins',
  'mixins',
  'decorators',
  '__static',
  'statics',
  '__events',
  '__promisify',
  '__combine',
  '__name',
  '__properties',
  '__implements',
  '__abstract',
  '__strict',
];
const PROPERTY_OPTIONS = ['value', 'factory', 'type', 'get', 'option', 'schema', 'changed'];
const TRAPS = [
  '__proto__',
  'constructor',
  'prototype',
  'name',
  'length',
  'toString',
  'hasOwnProperty',
  'super_',
  'caller',
  'arguments',
  '_events',
  'isPrototypeOf',
];

const Parent = Class.create({ statics: { kept: 1 }, kept() {} });
const BYSTANDERS = [
  Object,
  Object.prototype,
  Function.prototype,
  Array.prototype,
  Parent,
  Parent.prototype,
  Object.getPrototypeOf(Parent.prototype),
];
const snapshot = () => BYSTANDERS.map((each) => [Object.getPrototypeOf(each), Object.getOwnPropertyDescriptors(each)]);

function revoked() {
  const { proxy, revoke } = Proxy.revocable({}, {});
  revoke();
  return proxy;
}

/** The class, or nothing if the spec was refused as it should be. */
function attempt(spec) {
  try {
    return Class.create(spec);
  } catch (error) {
    if (error instanceof Class.ClassError) return undefined;
    throw error;
  }
}

describe('hostile specs', () => {
  it('change nothing but the new class, whatever a name is', () => {
    const before = snapshot();
    for (const name of TRAPS) {
      const trap = `{"${name}":{"evil":1,"prototype":{"evil":1}}}`;
      const places = [
        trap,
        `{"statics":${trap}}`,
        `{"mixins":[${trap}]}`,
        `{"__mixins":[${trap}]}`,
        `{"mixins":[{"__static":${trap}}]}`,
        `{"__properties":{"${name}":{"value":{"evil":1}}}}`,
        `{"__properties":{"${name}":{"value":{"evil":1},"type":"any"}}}`,
        `{"__properties":{"${name}":{"value":{"evil":1},"option":true}}}`,
        `{"__promisify":["${name}"]}`,
      ];
      for (const json of places) {
        for (const __parent of [null, Parent]) {
          const Made = attempt({ ...JSON.parse(json), __parent });
          if (!Made) continue;
          expect([Made.evil, Made.prototype.evil, new Made().evil, new Made() instanceof Made], json).to.eql([
            undefined,
            undefined,
            undefined,
            true,
          ]);
          expect(Class.describe(Made).members, json).to.be.an('array');
        }
      }
    }
    expect(snapshot()).to.eql(before);
  });

  it('may contain themselves', () => {
    const knot = {};
    knot.mixins = [{ __mixins: [knot] }];
    expect(() => Class.create(knot)).to.throw(Class.ClassError, 'contains itself');
  });

  it('may hold an object that throws at any touch', () => {
    expect(() => Class.create({ __name: 'Trap', __strict: true, member: revoked() })).to.throw(
      Class.ClassError,
      'Trap: a part of the spec threw',
    );
  });

  it('end in a class or a ClassError', () => {
    const oddities = [
      () => Parent,
      () => Map,
      () => Symbol,
      () => Object,
      () => Function.prototype,
      () => Object.prototype,
      () => Symbol('s'),
      () => 1n,
      () => Object.create(null),
      revoked,
      () => class {},
      () => function () {},
      () => function () {}.bind(null),
      () => () => {},
      () => async () => {},
      () => function* () {},
      () => (Base) => class extends Base {},
      () => (_name, method) => method,
      () => Object.freeze(function () {}),
      () => Object.assign(function () {}, { prototype: null }),
      () => Class.functional(() => {}),
      () => Object.defineProperty(function () {}, 'name', { value: Symbol('name'), configurable: false }),
      () => ({
        get __name() {
          throw new Error('ran');
        },
      }),
      () => Object.defineProperty(function () {}, 'length', { configurable: false }),
      () =>
        ({
          method() {
            return super.method();
          },
        }).method,
    ];
    const key = fc.constantFrom(...DIRECTIVES, ...DIRECTIVES, ...TRAPS, ...PROPERTY_OPTIONS, 'a');
    // The generator gives recipes, since it could not itself handle a revoked proxy.
    const { spec } = fc.letrec((tie) => ({
      spec: fc.record({ entries: fc.array(fc.tuple(key, tie('value')), { maxLength: 3 }) }),
      value: fc.oneof(
        { maxDepth: 3 },
        fc.record({ oddity: fc.nat(oddities.length - 1) }),
        fc.record({ plain: fc.constantFrom(null, undefined, true, false, 0, NaN, '', 'a', '__proto__') }),
        fc.record({ items: fc.array(tie('value'), { maxLength: 2 }) }),
        tie('spec'),
      ),
    }));
    const cook = ({ entries, items, oddity, plain }) =>
      entries
        ? Object.fromEntries(entries.map(([name, value]) => [name, cook(value)]))
        : items
          ? items.map(cook)
          : oddity === undefined
            ? plain
            : oddities[oddity]();
    const before = snapshot();
    forAll(
      spec,
      (recipe) => {
        expect(typeof attempt(cook(recipe))).to.be.oneOf(['function', 'undefined']);
      },
      20_000,
    );
    expect(snapshot()).to.eql(before);
  });
});
