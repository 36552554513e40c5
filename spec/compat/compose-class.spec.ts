import { expect } from 'chai';
import compose from 'classwright/compose-class';
import original from 'compose-class';
import { enumerated } from '../support/instance';
import { fails } from '../support/refuses';

describe('classwright/compose-class', () => {
  it('builds what the original builds, of mixins, initialisers, decorators and statics', () => {
    const observe = (library) => {
      const log = [];
      const Stamped = {
        constructor: function (...args) {
          log.push(['stamp', args]);
          this.stamp = 7;
        },
        label() {
          return 'stamped';
        },
        weigh() {
          return 1;
        },
      };
      const Parcel = library({
        mixins: [
          Stamped,
          {
            label() {
              return 'fragile';
            },
          },
        ],
        decorators: ['inner', 'outer'].map(
          (tag) => (name, method) =>
            function (...args) {
              log.push([tag, name]);
              return method.apply(this, args);
            },
        ),
        statics: { to: (town) => new Parcel(town) },
        constructor: function (town) {
          log.push(['own', this.stamp]);
          this.town = town;
        },
        weigh(extra) {
          return this.stamp + extra;
        },
      });
      const parcel = Parcel.to('Leith');
      return [
        parcel.label(),
        parcel.weigh(2),
        { ...parcel },
        enumerated(parcel)
          .filter((key) => key !== 'constructor')
          .sort(),
        log,
      ];
    };
    expect(observe(compose)).to.eql(observe(original));
  });

  it('has no emitter unless asked, and touches nothing when there is no constructor', () => {
    expect([enumerated(new (compose({ post() {} }))()), enumerated({})]).to.eql([['post'], []]);
    expect(new (compose({ __events: true }))()).to.respondTo('emit');
  });

  it('returns a function as it is, and refuses nothing at all', () => {
    expect(compose(Map)).to.equal(Map);
    fails(() => compose(), 'SPEC', 'composeClass: the spec is undefined');
  });
});
