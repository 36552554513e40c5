import { expect } from 'chai';
import Class from 'classwright';
import { Readable } from 'node:stream';
import { inherits } from 'node:util';
import { z } from 'zod';
import { pathsOf } from '../support/models';
import { fails } from '../support/refuses';

const { create, functional, model } = Class;

const Server = model({ host: String, port: { type: Number, schema: z.int().max(65535), default: 80 } });

describe('a field over a field', () => {
  it('changes only what it names, unless it is a kind', () => {
    for (const port of [443, { default: 443 }]) {
      const Secure = model({ __parent: Server, host: 'here', port });
      expect([{ ...new Secure() }, pathsOf(() => new Secure({ port: 70000 }))]).to.eql([
        { host: 'here', port: 443 },
        ['port'],
      ]);
    }
    const Named = model({ mixins: [Server], host: { readonly: true }, port: String });
    expect([new Named({ host: 'a', port: 'http' }).port, pathsOf(() => new Named())]).to.eql([
      'http',
      ['host', 'port'],
    ]);
    fails(() => model({ __parent: Server, port: 70000 }), 'PROPERTY', 'port');
  });
});

describe("what would drop a field's checks", () => {
  const withPort = (Base) => {
    class Ported extends Base {}
    Ported.prototype.port = 443;
    return Ported;
  };

  it('is an error that names Class.model', () => {
    const SPECS = [{ port: 443 }, { __properties: { port: 443 } }];
    const mixins = [...SPECS, withPort].map((mixin) => ({ mixins: [mixin] }));
    for (const spec of [...SPECS, ...mixins]) {
      fails(() => create({ __parent: Server, ...spec }), 'PROPERTY', 'port', 'Class.model');
    }
    for (const spec of mixins) fails(() => model({ __parent: Server, ...spec, port: 8080 }), 'PROPERTY', 'Class.model');
    fails(() => create({ mixins: [Server, { port: 443 }] }), 'PROPERTY', 'Class.model');
  });

  it('throws if it is a native class field', () => {
    const fieldOver = (Base) =>
      class extends Base {
        port = 443;
      };
    const mixins = [fieldOver(class {}), fieldOver(Server), fieldOver];
    for (const Made of [fieldOver(Server), ...mixins.map((mixin) => create({ __parent: Server, mixins: [mixin] }))]) {
      expect(() => new Made({ host: 'a' })).to.throw(TypeError, 'port');
    }
  });
});

describe('a model among other classes', () => {
  const Dated = model({ at: Date });
  const silent = (Base) =>
    class extends Base {
      constructor() {
        super();
      }
    };
  function Old(input) {
    Both.call(this, input);
  }
  const Both = model({ __parent: Server, at: Date });
  inherits(Old, Both);

  const CLASSES = {
    'a model over mixins': () => model({ mixins: [Server, Dated] }),
    'create over a parent and a mixin': () => create({ __parent: Server, mixins: [Dated] }),
    'create over fallback mixins': () => create({ __mixins: [Server, Dated] }),
    'a native subclass': () => class extends Both {},
    'an ES5 subclass': () => Old,
    'a native class in between': () => model({ __parent: class extends Server {}, at: Date }),
    'a native class in between that passes nothing on': () => model({ __parent: silent(Server), at: Date }),
    'a class factory that passes nothing on': () => create({ __parent: Both, mixins: [silent] }),
    'a native mixin over the same model': () =>
      model({ __parent: Server, mixins: [class extends Server {}], at: Date }),
    'a functional mixin that returns a copy': () =>
      create({ __parent: Both, mixins: [functional((self) => ({ ...self }))] }),
    'a constructor that calls its parent': () =>
      model({
        __parent: Server,
        at: Date,
        __construct() {
          Server.call(this);
        },
      }),
    'a field over a property, across a native class': () =>
      model({ __parent: class extends create({ __properties: { port: 1 } }) {}, mixins: [Both] }),
    'a function that borrows the model': () =>
      function Borrower(input) {
        Both.call(this, input);
      },
  };
  for (const [title, make] of Object.entries(CLASSES)) {
    it(`checks all its fields at once, as ${title}`, () => {
      const Made = make();
      const made = new Made({ host: 'a', port: '81', at: 0 });
      expect({ ...made }).to.eql({ host: 'a', port: 81, at: new Date(0) });
      expect(pathsOf(() => new Made({ port: 'x', hots: 'a' }))).to.have.members(['host', 'port', 'at', 'hots']);
      expect(pathsOf(() => (made.port = 70000))).to.eql(['port']);
    });
  }

  it('takes what a super() passes on for the fields beneath it, and the rest from new', () => {
    const local = (Base) =>
      class extends Base {
        constructor({ port }) {
          super({ port, host: 'local' });
        }
      };
    const plain = (Base) => class extends Base {};
    const SPECS = [
      { __parent: local(Server) },
      { __parent: local(Server), mixins: [plain] },
      { __parent: local(model({ __parent: Server, mixins: [plain] })) },
      { __parent: Server, mixins: [local] },
    ];
    for (const spec of SPECS) {
      const Made = model({ ...spec, size: 0 });
      expect({ ...new Made({ host: 'far', port: 1, size: '2' }) }).to.eql({ host: 'local', port: 1, size: 2 });
      expect(pathsOf(() => new Made({ size: 'many' }))).to.eql(['size']);
    }
  });

  it('refuses bad input before a built-in parent can misread it', () => {
    const CASES = [
      [Map, [1]],
      [Array, -1],
      [class extends Error {}, { toString: 1 }],
    ];
    for (const [__parent, input] of CASES) {
      expect(pathsOf(() => new (model({ __parent, code: 1 }))(input))).to.have.length(1);
    }
  });

  it('is an error as an instance among mixins, and under a native getter of a field', () => {
    fails(() => new (create({ mixins: [new Server({ host: 'a' })] }))().host, 'MIXIN', 'the model itself');
    class Fixed extends Server {
      get port() {
        return 22;
      }
    }
    fails(() => new Fixed({ host: 'a' }), 'PROPERTY', 'port', 'Class.model');
  });

  it('may be an error, a collection or a stream', () => {
    for (const __parent of [Error, class extends Error {}]) {
      const error = new (model({ __parent, message: String, status: 500 }))({ message: 'gone', status: '410' });
      expect([error.message, error.status, error.stack.split('\n')[0]]).to.eql(['gone', 410, 'Error: gone']);
    }
    for (const __parent of [Array, Map, Readable]) {
      const Made = model({ __parent, limit: 1 });
      const made = new Made(new Made({ limit: '2' }));
      expect([made.limit, made.length || made.size || 0]).to.eql([2, 0]);
    }
  });

  it('may replace a field by a getter', () => {
    const Fixed = model({
      __parent: Server,
      get port() {
        return 22;
      },
    });
    expect([new Fixed({ host: 'a' }).port, pathsOf(() => new Fixed({ host: 'a', port: 1 }))]).to.eql([22, ['port']]);
  });

  it('gives no fields to a class that only implements it, and is an error on an instance of another', () => {
    expect({ ...new (create({ __implements: [Server] }))() }).to.eql({});
    fails(() => Dated.call(new Server({ host: 'a' }), { at: 0 }), 'CONSTRUCTOR', 'mixins');
  });
});
