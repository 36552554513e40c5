import { expect } from 'chai';
import Class from 'classwright';
import { is, like, mix } from 'classwright/mics';
import { build } from '../support/instance';
import { fails } from '../support/refuses';

const Baker = mix(
  (Base) =>
    class Baker extends Base {
      static guild = 'bakers';
      #loaves = 0;
      constructor(...args) {
        super(...args);
        this.hired = (this.hired ?? 0) + 1;
        this.args = args;
      }
      bake() {
        return ++this.#loaves;
      }
    },
);
const Brewer = mix(
  (Base) =>
    class Brewer extends Base {
      brew() {
        return 'ale';
      }
    },
);
const Landlord = mix(
  Baker,
  Brewer,
  (Base) =>
    class Landlord extends Base {
      brew() {
        return `strong ${super.brew()}`;
      }
    },
);
class Shop {
  constructor(town) {
    this.town = town;
  }
}

describe('classwright/mics', () => {
  it('makes a mixin that builds instances, with or without new', () => {
    for (const baker of [Baker(1), new Baker(1)]) {
      expect([baker.bake(), baker.args, baker instanceof Baker, baker instanceof Baker.class]).to.eql([
        1,
        [1],
        true,
        true,
      ]);
    }
    expect([Baker.name, Baker.guild]).to.eql(['Baker', 'bakers']);
  });

  it('composes mixins, with super, each once', () => {
    expect([Landlord().brew(), Landlord().bake(), mix(Brewer, Landlord, Baker)().hired]).to.eql(['strong ale', 1, 1]);
    expect([Landlord() instanceof Baker, Landlord() instanceof Brewer]).to.eql([true, false]);
  });

  it('takes a superclass first, and may be extended', () => {
    class Bakery extends mix(Shop, Baker) {
      bake() {
        return super.bake() * 12;
      }
    }
    expect([
      new Bakery('Rye').town,
      new Bakery().bake(),
      new Bakery() instanceof Shop,
      new Bakery().constructor,
    ]).to.eql(['Rye', 12, true, Bakery]);
    expect(mix(Map, Brewer)([[1, 2]]).get(1)).to.equal(2);
    expect(mix()()).to.be.an('object');
  });

  it('has .mixin, .class, .interface and .with', () => {
    expect(new (Landlord.mixin(Shop))('Rye')).to.include({ town: 'Rye', hired: 1 });
    expect(Landlord.mixin(Landlord.class)).to.equal(Landlord.class);
    expect(Landlord.interface).to.have.keys('bake', 'brew');
    class Inn extends Baker {
      rooms = 4;
    }
    expect(new (Inn.with(Brewer))()).to.include({ rooms: 4 }).and.respondTo('brew');
  });

  it('calls a static constructor in place of new', () => {
    const Guild = mix(
      (Base) =>
        class extends Base {
          static constructor(trade) {
            return Object.assign(new this(), { trade });
          }
        },
    );
    expect([Guild('wool').trade, new Guild('salt').trade, is(Guild(), Guild)]).to.eql(['wool', 'salt', true]);
  });

  it('tests types, in both forms', () => {
    for (const subject of [Landlord, Landlord(), new (class extends Landlord {})()]) {
      expect([is(subject, Brewer), is(subject).a(Baker), is(subject).an(Landlord), is(subject, Shop)]).to.eql([
        true,
        true,
        true,
        false,
      ]);
    }
    expect([is(Baker(), Landlord), is(null, Baker), is(undefined).a(Baker), is(new Shop(), Shop)]).to.eql([
      false,
      false,
      false,
      true,
    ]);
  });

  it('tests shapes, in both forms', () => {
    expect([
      like({ brew() {} }, Brewer),
      is(
        class {
          brew() {}
        },
      ).as(Brewer),
      like({ brew: 1 }, Brewer),
      is(Brewer).as(Landlord),
    ]).to.eql([true, true, false, false]);
  });

  it('takes type strings', () => {
    const names = ['class', 'mixin', 'mix', 'factory', 'function', 'string'];
    const kindsOf = (subject) => names.filter((name) => is(subject).a(name)).join(' ');
    expect([Shop, Baker, mix(Shop, Baker), (Base) => Base, (_a, _b) => {}, 'rye'].map(kindsOf)).to.eql([
      'class function',
      'mixin mix function',
      'mix function',
      'factory function',
      'function',
      'string',
    ]);
    expect([is(mix(Shop, Baker), 'mixin'), like(1, 'number')]).to.eql([true, true]);
  });

  it('works in Class.create as a mixin and as a parent, and over a created class', () => {
    const made = build({ __parent: Baker, mixins: [Landlord] }, 2);
    expect([made.hired, made.args, made.brew(), Class.is(made, Brewer)]).to.eql([1, [2], 'strong ale', true]);
    expect(
      mix(
        Class.create({
          __construct(town) {
            this.town = town;
          },
        }),
        Baker,
      )('Rye'),
    )
      .to.include({ town: 'Rye' })
      .and.respondTo('emit');
  });

  it('refuses what it cannot mix', () => {
    fails(() => mix(Baker, Shop), 'MIXIN', 'mix: argument 2 is function Shop', 'only the first');
    fails(() => mix(Baker, undefined), 'MIXIN', 'argument 2 is undefined');
    fails(() => mix((_Base) => 1), 'MIXIN', 'the result of a class factory is 1');
  });
});
