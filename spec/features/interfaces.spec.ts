import { expect } from 'chai';
import Class from 'classwright';
import { build } from '../support/instance';
import { fails, refuses } from '../support/refuses';

describe('__implements', () => {
  const Playable = {
    play() {
      return 'default';
    },
    stop() {},
    volume: 5,
  };

  it('names every missing method, from objects, classes and factories', () => {
    const __implements = [
      Playable,
      class {
        seek() {}
        play() {}
      },
      (Base) =>
        class extends Base {
          loop() {}
        },
      Class.create({ __abstract: ['mute'] }),
    ];
    refuses(
      { __name: 'Deck', __implements, stop: 'no method' },
      'INTERFACE',
      'Deck: __implements needs play, stop, seek, loop, mute.',
      '__abstract',
    );
  });

  it('accepts a method from anywhere, and asks for no emitter', () => {
    const spec = {
      __implements: [Class.create({ a() {}, b() {}, c() {}, d() {}, e() {}, __hook() {} })],
      __events: false,
      __parent: class {
        a() {}
      },
      mixins: [{ b() {} }],
      get c() {
        throw new Error('ran');
      },
      __properties: { d: { value() {} } },
      __abstract: ['e'],
    };
    expect(Class.is(Class.create(spec), spec.__implements[0])).to.equal(true);
  });

  it('lends bodies only through __mixins', () => {
    expect(build({ __implements: [Playable], __mixins: [Playable] }).play()).to.equal('default');
    expect(build({ __implements: [Playable], play() {}, stop() {} })).not.to.have.property('volume');
  });
});

describe('__abstract', () => {
  const abstractDeck = (extra = {}) => Class.create({ __name: 'Deck', __abstract: ['play', 'stop'], ...extra });

  it('makes new throw, naming what is left, before anything runs', () => {
    class Loud {
      constructor() {
        throw new Error('ran');
      }
    }
    for (const Deck of [abstractDeck(), abstractDeck({ __parent: Loud })]) {
      fails(() => new Deck(), 'ABSTRACT', 'Deck: ', 'play, stop', 'Class.implement');
    }
    expect(fails(() => build({ __parent: abstractDeck(), play() {} }), 'ABSTRACT', 'stop').message).not.to.include(
      'play',
    );
    fails(() => build({ __abstract: ['toString'] }), 'ABSTRACT', 'toString');
    for (const key of ['mixins', '__mixins']) fails(() => build({ [key]: [abstractDeck()] }), 'ABSTRACT', 'play, stop');
  });

  it('is filled by a subclass of any kind, or a mixin', () => {
    const Deck = abstractDeck({
      __construct() {
        this.built = true;
      },
    });
    const classes = [
      class extends Deck {
        play() {}
        stop() {}
      },
      Class.create({
        __parent: Deck,
        play() {},
        stop() {},
        __construct() {
          Deck.call(this);
        },
      }),
      Class.create({
        __parent: Deck,
        __mixins: [{ play() {} }],
        mixins: [
          (Base) =>
            class extends Base {
              stop() {}
            },
        ],
      }),
    ];
    expect(classes.map((Made) => new Made().built)).to.eql([true, true, true]);
    fails(
      () =>
        new (class extends Deck {
          play() {}
        })(),
      'ABSTRACT',
      'stop',
    );
  });

  it('is filled by a functional mixin, and checked once that has run', () => {
    for (const __parent of [abstractDeck(), abstractDeck({ __parent: Map })]) {
      const mixins = [Class.functional(() => ({ play: () => 'playing' }))];
      expect(build({ __parent, mixins, stop() {} }).play()).to.equal('playing');
      fails(() => build({ __parent, mixins }), 'ABSTRACT', 'leaves stop to');
    }
  });

  it('is filled in place by Class.implement, in parts, for subclasses too', () => {
    const Deck = abstractDeck();
    const Child = Class.create({ __parent: Deck });
    expect(Class.implement(Deck, { play: () => 'playing' })).to.equal(Deck);
    fails(() => new Deck(), 'ABSTRACT', 'leaves stop');
    Class.implement(Deck, { stop() {} });
    expect([new Deck().play(), new Child().play()]).to.eql(['playing', 'playing']);
    expect(Class.describe(Deck).members).to.deep.include({ name: 'play', kind: 'method', from: 'Deck', hides: [] });
  });

  it("gives implemented methods the class's decorators, promisify and super", async () => {
    const seen = [];
    const Deck = abstractDeck({
      __parent: class {
        track() {
          return 7;
        }
      },
      __promisify: ['play'],
      decorators: [(name, method) => (seen.push(name), method)],
      eject() {},
    });
    Class.implement(Deck, {
      play(done) {
        done(null, super.track());
      },
      stop: () => 'plain',
    });
    expect([await new Deck().play(), new Deck().stop(), seen]).to.eql([7, 'plain', ['eject', 'play', 'stop']]);
  });

  it('has Class.implement add all or nothing', () => {
    const Deck = abstractDeck();
    fails(
      () => Class.implement(Deck, { play() {}, paws() {} }),
      'ABSTRACT',
      'Deck: paws is not abstract',
      'play, stop',
    );
    fails(() => Class.implement(Deck, { play() {}, stop: 1 }), 'ABSTRACT', 'stop is 1', 'a method');
    expect(Deck.prototype).not.to.have.property('play');
    fails(() => Class.implement(Class.create(), { play() {} }), 'ABSTRACT', '(none)');
    fails(() => Class.implement(Deck, null), 'ARGUMENT', 'Class.implement: ', 'an object of methods');
    for (const made of [class extends Deck {}, null]) {
      fails(() => Class.implement(made, {}), 'ARGUMENT', 'made by Class.create');
    }
  });

  it('lists a name once, and forgets it when it is filled', () => {
    fails(() => build({ __parent: abstractDeck(), __abstract: ['stop'] }), 'ABSTRACT', 'leaves play, stop to');
    fails(
      () => Class.implement(abstractDeck({ play() {}, __properties: { stop: {} } }), { play() {} }),
      'ABSTRACT',
      '(none)',
    );
    const Deck = Class.implement(abstractDeck(), { play() {} });
    fails(() => Class.implement(Deck, { play() {} }), 'ABSTRACT', 'play is not abstract. Implement one of: stop.');
  });
});
