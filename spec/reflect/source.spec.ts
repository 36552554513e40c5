// What is read from source text, seen through `create`.
import { expect } from 'chai';
import Class from 'classwright';
import fc from 'fast-check';
import { runInThisContext } from 'node:vm';
import { build } from '../support/instance';
import { isolated } from '../support/project';
import { refuses } from '../support/refuses';
import { forAll } from '../support/seeded';

/** Expressions that only look as if they used `super`, `#private`, `this` or a callback. */
const DECOYS = [
  "'super.x'",
  '"a\\" super.x #y"',
  '`super.x #${1}`',
  '`${`${"}"} this.#x`}`',
  '/super.x[/]\\/ #y/',
  '/[\'"`]/g',
  '/\\/\\//',
  '/* super.x, done() */ 0',
  '// super.x #y "\n0',
  'host.super.x',
  'host?.super',
  '{ super: 1 }',
  'host / 2 / host',
  '(host) / 2',
  '{ m() { return super.x; } }',
  '{ get g() { return super.x; } }',
  'class extends Object { m() { super.m(); } }',
  'function () { return this; }',
  'host.done()',
  '"done()"',
  'host.class',
  'supervisor',
  '1_0n',
  '"\\u{1F600}\\\n"',
];

const decoy = fc.letrec((tie) => ({
  any: fc.oneof(
    { depthSize: 'small' },
    fc.constantFrom(...DECOYS),
    fc
      .tuple(
        fc.constantFrom(
          '[@, %]',
          'host(@, %)',
          '(@) ? (%) : 0',
          '`${@} #${%}`',
          '() => { if (@) { host(%); } }',
          '({ a: @, [%]: 0 })',
        ),
        tie('any'),
        tie('any'),
      )
      .map(([form, left, right]) => form.replace(/[@%]/g, (hole) => (hole === '@' ? left : right))),
  ),
})).any;
const decoys = fc
  .array(decoy, { maxLength: 3 })
  .map((all) => all.map((each) => `if (false) host(${each});`).join('\n'));

describe('source text', () => {
  const __parent = Class.create({ tone: () => 'low' });

  it('shows super wherever it stands, and nowhere else', () => {
    const uses = fc.constantFrom(
      'super.tone()',
      '`${super["tone"]()}`',
      '[...[super\n.tone()]][0]',
      '(() => super/**/.tone())()',
      '({ ...super.none, x: super.tone() }).x',
    );
    forAll(fc.tuple(decoys, uses, decoys), ([before, use, after]) => {
      const specWith = (result) =>
        Object.assign(runInThisContext(`({ tone() { ${before}; const tone = ${result}; ${after}; return tone; } })`), {
          __parent,
        });
      expect(build(specWith(use)).tone()).to.equal('low');
      refuses(Object.freeze(specWith(use)), 'SUPER');
      expect(build(Object.freeze(specWith('"own"'))).tone()).to.equal('own');
    });
  });

  it('shows #private wherever it stands, and nowhere else', () => {
    forAll(fc.tuple(decoys, decoys), ([before, after]) => {
      const classWith = (field) => runInThisContext(`(class { a() { ${before} } ${field} = 1; b() { ${after} } })`);
      expect(build({ mixins: [classWith('open')] }).open).to.equal(1);
      refuses({ mixins: [classWith('#shut')] }, 'MIXIN', '#private');
    });
  });

  it('tells a class factory from a constructor, and a callback from an option', () => {
    forAll(decoys, (noise) => {
      const [Plain, factory, calling, idle] = runInThisContext(`[
        function (options) { ${noise}; this.plain = true; },
        function (Base) { ${noise}; return class extends Base { linked = true; }; },
        async function (last) { ${noise}; last(); },
        async function (last) { ${noise}; return last; },
      ]`);
      const made = build({ mixins: [Plain, factory], __promisify: true, calling, idle });
      expect([{ ...made }, made.calling === calling, made.idle === idle]).to.eql([
        { plain: true, linked: true },
        false,
        true,
      ]);
    });
  });

  // These take a few seconds in all; at the square of their length they would take hours.
  it('of any shape is read to its end', () => {
    const count = isolated((Class) => {
      const { runInThisContext } = require('node:vm');
      const repeated = [
        'host(1),',
        '"\\"",',
        '/[/\'"]/,',
        '`${1}#`,',
        'a/b,',
        '/*super*/',
        '//#"\n',
        ' ',
        'host(last,this)+',
        'f(this,"")+',
        'host.super+',
        'last+',
      ];
      const times = process.env.THOROUGH ? 60_000 : 6000;
      const bodies = [
        ...repeated.map((part) => `return ${part.repeat(times)}0`),
        ...['/@/', '"@"', '`@`'].map((form) => `return ${form.replace('@', "\\u0100'[a]".repeat(times))}`),
      ];
      return bodies.filter((body) => {
        const text = `/* super # new.target private call return || this ,this) */ ${body}`;
        const [spec, Native, Plain] = runInThisContext(
          `[{ async m(last) { ${text} } }, class { m() { ${text} } }, function f(a) { ${text} }]`,
        );
        Class.create(Object.assign(spec, { __parent: Native, __promisify: true }));
        return Class.create({
          mixins: [Native],
          __mixins: [Object.assign(Plain, { prototype: { m() {} } })],
          __parent: Plain,
        });
      }).length;
    });
    expect(count).to.equal(15);
  });

  it('is not needed for native parents, factories, super and callbacks', () => {
    const result = isolated(async (Class) => {
      Function.prototype.toString = () => 'function () { [bytecode] }';
      const Bell = Class.create({
        __parent: class {
          ring() {
            return 'ding';
          }
        },
        mixins: [
          (Base) =>
            class extends Base {
              ring() {
                return `${super.ring()} dong`;
              }
            },
        ],
        __promisify: ['toll'],
        ring() {
          return `${super.ring()}!`;
        },
        async toll(finish) {
          setTimeout(finish, 0, null, this.ring());
        },
      });
      return new Bell().toll();
    });
    expect(result).to.equal('ding dong!');
  });
});
