import { expect } from 'chai';
import Class from 'classwright';
import { closeSync, openSync, read } from 'node:fs';
import { promisify } from 'node:util';
import { runInNewContext } from 'node:vm';
import { build } from '../support/instance';
import { refuses, rejection } from '../support/refuses';

const promised = (look, rule = true) => build({ __promisify: rule, look });
const shelf = { fetch: async (title, done) => void setTimeout(() => done?.(null, `found ${title}`)) };

describe('a promisified method', () => {
  async function look(title, finish) {
    return shelf.fetch(title, finish);
  }
  const CALLING_BACK = {
    'is bound': look.bind(null),
    'is proxied': new Proxy(look, {}),
    'calls its callback next': async (title, next) => shelf.fetch(title, next),
    'calls its callback reply': async (title, reply) => shelf.fetch(title, reply),
    'is minified': async (t, e) => (shelf.fetch(t, e), 1),
  };
  for (const [title, method] of Object.entries(CALLING_BACK)) {
    it(`gets its callback if it ${title}`, async () =>
      expect(await promised(method).look('Emma')).to.equal('found Emma'));
  }

  it('settles with a returned promise of another realm, or any thenable', async () => {
    const foreign = () => runInNewContext('Promise.resolve(1)');
    const thenable = () => ({ then: (_resolve, reject) => reject('lost') });
    expect([await promised(foreign).look(), await rejection(promised(thenable).look())]).to.eql([1, 'lost']);
  });

  it("keeps the several results of one of Node's functions", async () => {
    const file = openSync(__filename, 'r');
    const { bytesRead, buffer } = await promised(read).look(file, Buffer.alloc(6), 0, 6, 0);
    closeSync(file);
    expect([bytesRead, String(buffer)]).to.eql([6, 'import']);
  });

  it('keeps hidden properties, and passes for async if it was, as under util.promisify', () => {
    for (const method of [(done) => done(), async (done) => done()]) {
      Object.defineProperty(method, 'aisle', { value: 'B' });
      const [ours, nodes] = [promised(method).look, promisify(method)];
      expect([ours.aisle, ours.constructor.name]).to.eql([nodes.aisle, nodes.constructor.name]);
    }
  });

  it('always gets a callback under the map form', async () => {
    expect([await promised(look).look('Emma'), await promised(look, { look: true }).look('Emma')]).to.eql([
      undefined,
      'found Emma',
    ]);
  });

  it('resolves to its results by name under the map form', async () => {
    const made = promised((done) => done(null, 'B', 4), { look: ['aisle', 'shelf', 'slot'] });
    expect(await made.look()).to.eql({ aisle: 'B', shelf: 4, slot: undefined });
    expect(await rejection(promised((done) => done('lent'), { look: ['aisle'] }).look())).to.equal('lent');
  });

  it('is refused for anything else in the map', () => {
    refuses({ __promisify: { look: 'aisle' }, look }, 'PROMISIFY', '__promisify.look is "aisle"');
    refuses({ __promisify: { look: [1] }, look }, 'PROMISIFY', 'true or the names of its results');
  });
});

describe('a last parameter with the name of a callback', () => {
  it('is the callback, whatever the body does with arguments', async () => {
    const Store = Class.create({
      __promisify: true,
      async load(key, callback) {
        setImmediate(callback, null, `${key} of ${arguments.length}`);
      },
    });
    expect(await new Store().load('one')).to.equal('one of 2');
  });
});
