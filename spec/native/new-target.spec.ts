import { expect } from 'chai';
import Class from 'classwright';
import { build } from '../support/instance';
import { isolated } from '../support/project';

describe('instances of one class', () => {
  it('share a hidden class in the engine', () => {
    const program = `(Class) => {
      const Tagged = (Base) => class extends Base { tag = 1; };
      const Native = Class.create({ __parent: class { size = 1; } });
      return Object.entries({
        native: { __parent: class { size = 1; } },
        'built-in': { __parent: Set },
        error: { __parent: RangeError },
        factory: { mixins: [Tagged] },
        'two factories': { mixins: [Tagged, (Base) => class extends Base {}] },
        'set-up beneath a factory': { __parent: Map, mixins: [Class.functional(() => {}), Tagged] },
        'all of them, inherited': { __parent: Class.create({ __parent: Native, mixins: [Tagged] }) },
        'an override across a native class': {
          __parent: class extends Class.create({ __properties: { size: 1 } }) {},
          __properties: { size: 2 },
        },
        guarded: { __properties: { size: { value: 1, type: 'number' }, tag: { readonly: true } } },
      }).flatMap(([title, spec]) => {
        const Made = Class.create(spec);
        return %HaveSameMap(new Made(), new Made()) ? [] : title;
      });
    }`;
    expect(isolated(program, ['--allow-natives-syntax'])).to.eql([]);
  });
});

describe('the class that a class factory reaches by super()', () => {
  it('is no dictionary in the engine, whose compiler would give up on each constructor above it', () => {
    const program = `(Class) => {
      const factory = () => (Base) => class extends Base {};
      const Applied = Object.getPrototypeOf(Class.create({ mixins: [factory(), factory()] }));
      return %HasFastProperties(Object.getPrototypeOf(Applied));
    }`;
    expect(isolated(program, ['--allow-natives-syntax'])).to.equal(true);
  });
});

describe('a parent that needs new', () => {
  it('finds the class in new.target, or its name and prototype', () => {
    class Registered {
      constructor() {
        this.type = new.target;
      }
    }
    class Named {
      constructor() {
        this.seen = [new.target.name, new.target.prototype];
      }
    }
    const [Direct, Bound, Label] = [Registered, new Proxy(Registered, {}), Named].map((__parent) =>
      Class.create({ __name: 'Label', __parent: class extends __parent {} }),
    );
    expect([new Direct().type, new Bound().type, ...new Label().seen]).to.have.ordered.members([
      Direct,
      Bound,
      'Label',
      Label.prototype,
    ]);
  });

  it('gives an error a stack that starts where it was made', () => {
    for (const __parent of [Error, class extends TypeError {}]) {
      const Jam = Class.create({ __parent });
      const feedPaper = () => new Jam('jammed');
      expect(feedPaper().stack.split('\n')[1]).to.include('feedPaper');
    }
  });

  it('leaves a class with no name without one', () => {
    for (const spec of [{ __parent: Set }, { __abstract: ['area'] }, { __properties: { size: { value: 1 } } }]) {
      expect(Class.create(spec).name).to.equal('');
    }
    expect(build({ __parent: Set }, [1]).constructor.name).to.equal('');
  });
});
