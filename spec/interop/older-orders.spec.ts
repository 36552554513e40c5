// Classes that count on an older release's order of set-up, and classes that only look as if they did.
import { expect } from 'chai';
import Class from 'classwright';
import { Readable } from 'node:stream';
import { build } from '../support/instance';

const { create, functional } = Class;
const from = (factory, more = {}) => ({ factory, ...more });

describe('a mixin that extends the parent, under an inherited constructor', () => {
  const Service = create({
    __construct(options) {
      Object.assign(this, options);
      this.owner = 'service';
    },
  });
  class Timed extends Service {
    ttl = 60;
    owner = 'mixin';
  }
  const withTimed = (spec, ...later) => build({ __parent: Service, mixins: [Timed, ...later], ...spec });

  const READERS = {
    directly() {
      return this.ttl;
    },
    'by destructuring'() {
      const { ttl: seconds } = this;
      return seconds;
    },
    'by another name for this'() {
      // eslint-disable-next-line @typescript-eslint/no-this-alias -- legacy code does this
      const self = this;
      return self.ttl;
    },
    'through a method'() {
      return this.lifetime();
    },
    'through a getter'() {
      return this.seconds;
    },
  };
  const members = {
    lifetime() {
      return this.ttl;
    },
    get seconds() {
      return this.ttl;
    },
  };
  const marked = (_name, method) =>
    function (...args) {
      return method.apply(this, args);
    };

  for (const [how, read] of Object.entries(READERS)) {
    it(`keeps its turn for a factory that reads its field ${how}`, () => {
      for (const decorators of [[], [marked]]) {
        expect(withTimed({ decorators, __properties: { copy: from(read) } }, members).copy).to.equal(60);
      }
    });
  }

  it('keeps it for a later mixin of any kind, and over a stream', () => {
    function double() {
      this.ttl = this.ttl * 2;
    }
    const later = [
      { __construct: double },
      create({ __construct: double }),
      functional((self) => void (self.ttl *= 2)),
    ];
    for (const mixin of later) expect(withTimed({}, mixin).ttl).to.equal(120);
    class Rows extends Readable {
      ttl = 60;
    }
    expect(build({ __parent: Readable, mixins: [Rows], __properties: { copy: from(READERS.directly) } }).copy).to.equal(
      60,
    );
  });

  const NO_EARLY_READ = {
    'an arrow'() {
      return () => this.ttl;
    },
    'a function'() {
      return function () {
        return this.ttl;
      };
    },
    'a bound method'() {
      return this.lifetime.bind(this);
    },
    'a text'() {
      return 'this.ttl';
    },
    'a read after a write'() {
      this.ttl = 1;
      return this.ttl;
    },
    'a read after Object.assign'() {
      Object.assign(this, { ttl: 1 });
      return this.ttl;
    },
  };
  for (const [what, factory] of Object.entries(NO_EARLY_READ)) {
    it(`waits for its base where the field is only named in ${what}`, () => {
      expect(withTimed({ __properties: { copy: from(factory) } }, members).owner).to.equal('mixin');
    });
  }

  it('keeps it for a read under a condition only if nothing else shows the order', () => {
    const __properties = {
      copy: from(function (options) {
        return options ? this.ttl : 0;
      }),
    };
    class Quiet extends Service {
      ttl = 60;
    }
    expect([
      withTimed({ __properties }).owner,
      build({ __parent: Service, mixins: [Quiet], __properties }, {}).copy,
    ]).to.eql(['mixin', 60]);
  });

  it('keeps it however the mixin stores the field', () => {
    class Assigning extends Service {
      constructor() {
        super();
        Object.assign(this, { ttl: 60 });
      }
    }
    class Defaulting extends Service {
      constructor() {
        super();
        this.ttl ??= 60;
      }
    }
    for (const mixin of [Assigning, Defaulting]) {
      expect(
        build({ __parent: Service, mixins: [mixin], __properties: { copy: from(READERS.directly) } }).copy,
      ).to.equal(60);
    }
  });

  it("waits for its base if it needs that one's field", () => {
    class Labelled extends Timed {
      label = this.region;
    }
    const Made = create({ __parent: Service, mixins: [Labelled], __properties: { copy: from(READERS.directly) } });
    expect(new Made({ region: 'north' }).label).to.equal('north');
  });
});

describe('a property that overrides another', () => {
  const Base = create({ __properties: { url: { value: 'none' } } });
  const url = from(function () {
    return `${this.host}:1`;
  });

  it('reads the fields of a native class in between', () => {
    const __parent = class extends Base {
      host = 'db';
    };
    expect(build({ __parent, __properties: { url } }).url).to.equal('db:1');
  });

  it('reads the fields of a class factory in between', () => {
    const Hosted = (Lower) =>
      class extends Lower {
        host = 'db';
      };
    expect(build({ __parent: Base, mixins: [Hosted], __properties: { url } }).url).to.equal('db:1');
  });

  it('reads the value that it overrides across a native class', () => {
    const longer = from(function () {
      return `${this.url}!`;
    });
    expect(build({ __parent: class extends Base {}, __properties: { url: longer } }).url).to.equal('none!');
  });

  it('may be readonly, though the native class assigns it', () => {
    class Middle extends Base {
      constructor() {
        super();
        this.url = 'middle';
      }
    }
    expect(build({ __parent: Middle, __properties: { url: { value: 'top', readonly: true } } }).url).to.equal('top');
  });
});

describe('a class factory that changes the arguments of an inherited constructor', () => {
  function firstValue(change, factory, ...args) {
    const Changing = (Base) =>
      class extends Base {
        constructor(...given) {
          super(...change(...given));
        }
      };
    return build(
      { __parent: create({ __construct() {} }), mixins: [Changing], __properties: { it: { factory } } },
      ...args,
    ).it;
  }
  const withDefault = (options) => [{ retries: 3, ...options }];

  it("gives a property's factory the default that it asks for", () => {
    expect(firstValue(withDefault, (options) => options.retries, { size: 1 })).to.equal(3);
    expect(firstValue(withDefault, ({ retries }) => retries)).to.equal(3);
    expect(
      firstValue(
        (host, port = 80) => [host, port],
        (_host, port) => port,
        'db',
      ),
    ).to.equal(80);
  });

  it('leaves any other factory the arguments of new', () => {
    const options = { size: 1 };
    expect(
      firstValue(
        () => ['other', 5],
        (name, size) => [name, size],
        'own',
      ),
    ).to.eql(['own', undefined]);
    expect(
      firstValue(
        () => [{ size: 2, retries: 3 }],
        ({ size, retries = 0 }) => size + retries,
        options,
      ),
    ).to.equal(1);
    expect(firstValue(withDefault, (given) => given, options)).to.equal(options);
    expect(
      firstValue(
        () => [],
        ({ size }) => size,
        options,
      ),
    ).to.equal(1);
    expect(
      firstValue(
        () => [{ retries: 3 }],
        ({ size, retries }) => [size, retries],
        options,
      ),
    ).to.eql([1, undefined]);
  });
});
