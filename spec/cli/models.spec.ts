import { expect } from 'chai';
import { ROOT } from '../support/project';
import { placed, sharedRun } from './command';

describe('classwright inspect, on models', () => {
  const run = sharedRun(
    {
      'lib/kit.js': "module.exports = require('classwright');",
      'lib/line.js': `const { model } = require('./kit');
        module.exports = model({ __name: 'Line', sku: String, count: 1, tags: [], extra: {}, total() {} });`,
      'lib/order.mjs': `import { model } from 'classwright'; import Line from './line.js';
        import zod from ${JSON.stringify(`${ROOT}/node_modules/zod/index.cjs`)};
        const Order = model({ __name: 'Order', __unknown: 'ignore', __check() {}, __promisify: true,
          placed: Date, first: Line, lines: [Line], mail: zod.z.email(), size: { type: Number, default: 1 },
          parent: URL, properties: { type: Object }, promisify: true, async save() {} });
        export const Gift = model({ __name: 'Gift', __parent: Order, size: 2, note: { type: String, default() { return this.mail; } } });`,
      'lib/refusal.js': `require('classwright').model({ __name: 'Refusal', __parent: Error, message: String, constructor() {} });`,
      'wrong/arrow.js': `require('classwright').model({ name: String,
        label: { type: String, default: () => this.name } });`,
      'wrong/create.js': `require('classwright').create({
        line: require('../lib/line') });`,
      'wrong/seed.js': "require('./orm').model('User', { name: String }); process.exit(1);",
    },
    '--check',
    'lib',
    'wrong',
  );
  const fieldsOf = ({ members }) => members.filter(({ kind }) => kind === 'property').map(({ name }) => name);

  it('finds the files that call model, and no other', () => {
    expect([run().status, run().stderr]).to.eql([0, '']);
    expect(
      run()
        .reportsOn('lib/')
        .map(({ name, builder, location }) => `${name} ${builder} ${location}`),
    ).to.eql([
      'Line classwright lib/line.js:2',
      'Gift classwright lib/order.mjs:6',
      'Refusal classwright lib/refusal.js:1',
    ]);
  });

  it("lists a model's fields in order, and those that it inherits", () => {
    const [line, gift] = run().reportsOn('lib/');
    expect(fieldsOf(line)).to.eql(['sku', 'count', 'tags', 'extra']);
    expect(fieldsOf(gift)).to.include.members(['size', 'note', 'placed', 'lines', 'mail']);
  });

  it('gives a correct one no warning or hint, whatever its fields are called', () => {
    expect(
      run()
        .reportsOn('lib/')
        .flatMap(({ warnings, hints }) => [...warnings, ...hints]),
    ).to.eql([]);
  });

  it("gives hints on a field's settings, and on a model as a member for create", () => {
    const hints = run()
      .reportsOn('wrong/')
      .flatMap((report) => report.hints);
    expect(placed(hints)).to.eql(['arrow-this wrong/arrow.js:2', 'not-a-model wrong/create.js:2']);
  });
});
