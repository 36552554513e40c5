import { expect } from 'chai';
import { loadSync } from 'classwright/split';
import { project } from '../support/project';
import { fails } from '../support/refuses';

const header = (stub) => ({ 'interface/loom.h.js': `module.exports = class Loom { ${stub} };` });
const wovenBy = (stub) =>
  new (loadSync(project({ ...header(stub), 'src/loom.weave.c.js': "module.exports = () => 'cloth';" })).Loom)().weave();

describe("a split header's stubs", () => {
  for (const stub of [
    'weave() { throw new NotImplementedError(); }',
    "async weave({ rows = max(1, min(2, 3)), done = () => {} } = {}) { /* { */ throw 'Not implemented'; }",
    "['weave']() { 'use strict'; throw 'Not implemented'; }",
  ]) {
    it(`needs a file for ${stub}`, () => {
      expect(wovenBy(stub)).to.equal('cloth');
      fails(() => loadSync(project(header(stub))), 'SPLIT', 'has no code for weave');
    });
  }

  for (const stub of [
    "weave() { throw new Error('A subclass must override this'); }",
    "weave() { throw new Error('Not yet implemented'); }",
    'weave() { fail(ERR_NOT_IMPLEMENTED); }',
    "weave() { throw 'Nicht implementiert'; }",
    'weave() { /* in src/ */ }',
    "weave() { notImplemented('weave'); }",
    "weave() { return Promise.reject(new Error('Not implemented')); }",
  ]) {
    it(`takes a file for ${stub}, and without one leaves it`, () => {
      expect(wovenBy(stub)).to.equal('cloth');
      expect(String(loadSync(project(header(stub))).Loom.prototype.weave)).to.equal(stub);
    });
  }
});
