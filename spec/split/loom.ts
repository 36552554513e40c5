// The folder that these specs vary.
import { expect } from 'chai';

export const body = (heritage = '', first = '') => `class Loom ${heritage} {
  constructor(...args) { ${first} this._init(...args); }
  weave() { throw new Error('Not implemented'); }
  rest() { return 'resting'; }
}`;
export const FACTORY = `(Base) => ${body('extends Base', 'super();')}`;
export const LOOM = {
  'interface/loom.h.js': `module.exports = ${body()};`,
  'src/loom._init.c.js': 'module.exports = function (threads) { this.threads = threads; };',
  'src/loom.weave.c.js': 'module.exports = function weave() { return this.threads * 2; };',
};
export const mapFiles = (files, change) =>
  Object.fromEntries(Object.entries(files).map(([name, text]) => change(name, text)));
export const without = (name) => Object.fromEntries(Object.entries(LOOM).filter(([each]) => each !== name));

export function isWorking({ Loom }) {
  const loom = new Loom(4);
  expect([loom.weave(), loom.rest(), Reflect.ownKeys(loom)]).to.eql([8, 'resting', ['threads']]);
}
