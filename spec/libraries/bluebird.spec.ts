import { expect } from 'chai';
import Class from 'classwright';
import { build } from '../support/instance';
import { rejection } from '../support/refuses';

/** Where it sees no `navigator` it compiles code from strings, which some runs of these specs forbid. */
function loadBluebird() {
  const needsNavigator = !('navigator' in globalThis);
  if (needsNavigator) globalThis.navigator = {};
  try {
    return require('bluebird');
  } finally {
    if (needsNavigator) delete globalThis.navigator;
  }
}

describe('Bluebird', () => {
  const Bluebird = loadBluebird();
  const shelf = () => ({
    title: 'Atlas',
    lend(reader, callback) {
      callback(null, `${this.title} to ${reader}`);
    },
  });

  it('promisifies a prototype or an instance, and no other class', async () => {
    const [Shelf, Other] = [Class.create(shelf()), Class.create(shelf())];
    Bluebird.promisifyAll(Shelf.prototype);
    expect(await new Shelf().lendAsync('Ann')).to.equal('Atlas to Ann');
    expect(await Bluebird.promisifyAll(build(shelf())).lendAsync('Bo')).to.equal('Atlas to Bo');
    expect([new Other().lendAsync, new Other().onAsync, build({}).emitAsync]).to.eql([undefined, undefined, undefined]);
  });

  it('calls a promisified method with a callback of its own', async () => {
    const made = Bluebird.promisifyAll(build({ __promisify: true, ...shelf() }));
    expect([await made.lend('Ann'), await made.lendAsync('Bo')]).to.eql(['Atlas to Ann', 'Atlas to Bo']);
  });

  it('settles a promisified method that returns one of its promises', async () => {
    const made = build({
      __promisify: true,
      count: () => Bluebird.delay(1, 12),
      find: (title) => Bluebird.reject(`no ${title}`),
      renew: (title, callback) => Bluebird.resolve(title).asCallback(callback),
    });
    expect([await made.count(), await rejection(made.find('Atlas')), await made.renew('Atlas')]).to.eql([
      12,
      'no Atlas',
      'Atlas',
    ]);
  });
});
