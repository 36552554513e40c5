// One program that uses every key and every entry point for browsers. It prints a line for each case, and expected.txt
// holds those lines. To cover a new key, add a case here and its line there.
//
// browserify and webpack 4 must parse this file, so it keeps to ES2019. Minifiers rename functions, so no case prints
// a function's own name. Each import stays on one line, with no `as`, since it is also turned into a `require`.
import Class from 'classwright';
import { ClassError, create, is, model, update } from 'classwright';
import { Interface, Mixin, Property } from 'classwright/aoop';
import compose from 'classwright/compose-class';
import { like, mix } from 'classwright/mics';

/** The code of what the action throws. */
function refusal(action) {
  try {
    action();
    return 'nothing thrown';
  } catch (error) {
    return error.code;
  }
}

const CASES = {
  async 'the README'() {
    const Metered = {
      constructor() {
        this.pushes = 0;
      },
    };
    const Queue = Class.create({
      mixins: [Metered],
      __properties: { jobs: { factory: () => [] } },
      __promisify: ['push'],
      push(job, done) {
        this.pushes += 1;
        this.emit('job', job);
        done(null, this.jobs.push(job));
      },
    });
    const heard = [];
    const queue = new Queue().on('job', (job) => heard.push(job));
    return [await queue.push('invoice'), heard, queue];
  },

  '__parent, __construct, __name'() {
    const Boat = create({
      __construct: function (berths) {
        this.berths = berths;
      },
      hail: () => 'boat',
    });
    const Yacht = create({
      __name: 'Yacht',
      __parent: Boat,
      __construct(berths) {
        Boat.call(this, berths * 2);
      },
      hail() {
        return `sailing ${super.hail()}`;
      },
    });
    class Racer extends Yacht {}
    return [new Yacht(2).hail(), new Yacht(3).berths, new Racer(1).berths, Yacht.name, Yacht.super_ === Boat];
  },

  'constructor, __super'() {
    class Hull {
      constructor(metres) {
        this.metres = metres;
      }
    }
    const Barge = create({
      __parent: Hull,
      __super: (cargo, feet) => [feet / 4],
      constructor(cargo) {
        this.cargo = cargo;
      },
    });
    return new Barge('coal', 80);
  },

  'built-in parents'() {
    const Leak = create({
      __parent: Error,
      __construct(message) {
        this.message = message;
      },
    });
    const Log = create({
      __parent: Map,
      first() {
        return this.get(1);
      },
    });
    return [new Leak('wet').message, new Leak() instanceof Error, new Log([[1, 'calm']]).first()];
  },

  'mixins, __mixins'() {
    class Rigged {
      constructor() {
        this.sails = 2;
      }
      get rig() {
        return 'sloop';
      }
    }
    const Ketch = create({
      __mixins: [{ flag: 'first', hull: 'oak' }, { flag: 'second' }],
      mixins: [Rigged, { hull: 'pine' }, { hull: 'teak' }],
    });
    const { sails, rig, flag, hull } = new Ketch();
    return [sails, rig, flag, hull];
  },

  'a native mixin over a shared base'() {
    const Pump = create({
      __construct() {
        this.litres = 5;
      },
    });
    class Doubled extends Pump {
      constructor() {
        super();
        this.most = this.litres * 2;
      }
    }
    return new (create({ __parent: Pump, mixins: [Doubled] }))().most;
  },

  'class factories'() {
    const Loud = (Base) =>
      class extends Base {
        hail() {
          return `${super.hail()}!`;
        }
      };
    const Horn = create({ __parent: create({ hail: () => 'ahoy' }), mixins: [Loud] });
    return [new Horn().hail(), new (create({ __parent: Horn, mixins: [Loud] }))().hail(), is(Horn, Loud)];
  },

  decorators() {
    const labelled = (name, method) =>
      function () {
        return `${name}: ${method.call(this)}`;
      };
    const Gauge = create({ decorators: [labelled], mixins: [{ wind: () => 4 }], depth: () => 9 });
    return [new Gauge().depth(), new Gauge().wind()];
  },

  '__static, statics'() {
    const Fleet = create({ __static: { port: 'Hull' }, statics: { size: 3 } });
    const Convoy = create({ __parent: Fleet });
    Fleet.size = 4;
    return [Convoy.port, Convoy.size];
  },

  __events() {
    const heard = [];
    const bell = new (create({ __events: Class.events() }))();
    bell.once('ring', (times) => heard.push(times)).prependListener('ring', () => heard.push('first'));
    bell.emit('ring', 8);
    bell.emit('ring', 1);
    class Flags {
      on() {
        return 'own';
      }
      emit() {}
    }
    const others = ['on' in new (create({ __events: false }))(), new (create({ __events: Flags }))().on()];
    return [heard, Object.keys(bell), refusal(() => bell.emit('error', 'cracked')), others];
  },

  async __promisify() {
    const All = create({
      __promisify: true,
      sound(done) {
        done(null, 12);
      },
      async drift() {
        return 2;
      },
    });
    const Named = create({
      __promisify: { fix: ['north', 'east'] },
      fix(done) {
        done(null, 53, 1);
      },
    });
    return [await new All().sound(), await new All().drift(), await new Named().fix()];
  },

  __combine() {
    const log = [];
    const Engine = { start: () => log.push('engine'), stores: { fuel: [1] }, tons: 2 };
    const Tug = create({
      mixins: [Engine],
      __combine: { start: 'each', stores: 'merge', tons: (versions) => versions[0] + versions[1] },
      start: () => log.push('tug'),
      stores: { fuel: [2], rope: 3 },
      tons: 5,
    });
    const tug = new Tug();
    return [tug.start(), log, tug.stores, tug.tons];
  },

  __properties() {
    const Cabin = create({
      __properties: {
        bunks: { value: 2 },
        deck: { factory: (deck) => deck, readonly: true },
        fare: { value: '10', type: 'number', set: (next, previous) => (next > 0 ? next : previous) },
        door: { value: 'a', get: (value) => value.toUpperCase(), enumerable: false },
      },
    });
    const cabin = Cabin('upper');
    cabin.fare = '12';
    cabin.fare = -1;
    return [cabin, cabin.door, refusal(() => (cabin.deck = 'lower'))];
  },

  'option, schema, changed, a class as type'() {
    const validate = (tons = 1) => (tons > 0 ? { value: Number(tons) } : { issues: [{ message: 'too light' }] });
    const moves = [];
    const Cargo = create({
      __properties: {
        port: { option: true, changed: (next, previous) => moves.push([previous, next]) },
        tons: { option: true, schema: { '~standard': { validate } } },
        due: { option: true, type: Date, value: null },
        crates: 0,
      },
    });
    const cargo = Object.assign(new Cargo({ port: 'Hull', due: 0 }), { port: 'Leith', tons: '4' });
    return [cargo, moves, refusal(() => new Cargo()), refusal(() => (cargo.tons = 0)), refusal(() => (cargo.due = []))];
  },

  "'reverse', Class.mixin"() {
    const log = [];
    const Engine = Class.mixin({ stop: () => log.push('engine') });
    new (create({ mixins: [Engine], __combine: { stop: 'reverse' }, stop: () => log.push('tug') }))().stop();
    return log;
  },

  'no name, and no new'() {
    const Buoy = create({
      __construct(colour) {
        this.colour = colour;
      },
    });
    return [create({ __parent: Map }).name, create({ __properties: { depth: 1 } }).name, Buoy.name, Buoy('red')];
  },

  '__implements, __abstract, implement'() {
    const Steered = { steer() {} };
    const Craft = create({ __implements: [Steered], __abstract: ['steer'] });
    const refusals = [refusal(() => create({ __implements: [Steered] })), refusal(() => new Craft())];
    Class.implement(Craft, { steer: () => 'port' });
    return [refusals, new Craft().steer(), is(new Craft(), Steered), Class.like({}, Steered)];
  },

  '__strict, describe'() {
    const { name, members, warnings } = Class.describe(create({ __name: 'Hold', __events: false, crates: [] }));
    return [
      name,
      members.some((member) => member.name === 'crates'),
      warnings.map(({ code }) => code),
      refusal(() => create({ __strict: true, crates: [] })),
    ];
  },

  'functional, private, factory'() {
    const Counting = Class.functional(() => {
      let count = 0;
      return { next: () => ++count };
    });
    const secrets = Class.private(() => ({ prefix: 'B' }));
    const desk = Class.factory(
      create({
        mixins: [Counting],
        berth() {
          return secrets(this).prefix + this.next();
        },
      }),
    )();
    return [desk.berth(), desk.berth()];
  },

  'compose-class'() {
    const Raft = compose({
      mixins: [
        {
          constructor() {
            this.logs = 6;
          },
        },
      ],
      float() {
        return this.logs;
      },
    });
    return [new Raft().float(), 'on' in new Raft()];
  },

  mics() {
    const Rowing = mix(
      (Base) =>
        class extends Base {
          row() {
            return 'rowing';
          }
        },
    );
    return [mix(Rowing)().row(), like({ row() {} }, Rowing), new (create({ mixins: [Rowing] }))().row()];
  },

  aoop() {
    class Oars {
      move() {
        return 'by oar';
      }
    }
    class Sail {
      move() {
        return 'by sail';
      }
    }
    const boat = new (Mixin(Oars, Sail))();
    const crew = new Property(boat, { name: 'crew', value: 0, type: 'number' });
    boat.crew = '2';
    crew.lock();
    boat.crew = 9;
    return [boat.move(), boat.crew, refusal(() => new new Interface({ moor() {} })())];
  },

  'model, update'() {
    const Line = model({ sku: String, count: 1, id: { type: String, default: () => 'made', readonly: true } });
    const Order = model({
      placed: Date,
      lines: [Line],
      __check(refuse) {
        if (this.lines.length === 0) refuse('lines', 'is empty');
      },
    });
    class Rush extends model({ __parent: Order, paid: false }) {}
    const order = update(new Rush({ placed: '2024-05-01 10:30+02', lines: [{ sku: 'tea', count: '2' }] }), {
      paid: 'yes',
    });
    const { issues } = Rush['~standard'].validate({ placed: '2023-02-30', lines: [{}], piad: true });
    return [
      order,
      issues.map(({ path }) => path.join('.')),
      refusal(() => (order.lines = [])),
      refusal(() => (Object.freeze(order).paid = false)),
    ];
  },

  'one core for all entry points'() {
    try {
      return compose(null);
    } catch (error) {
      const { on } = compose({ __events: true }).prototype;
      return [error.constructor === ClassError, on === create({}).prototype.on];
    }
  },
};

async function main() {
  for (const [title, run] of Object.entries(CASES)) {
    try {
      console.log(`${title}: ${JSON.stringify(await run())}`);
    } catch (error) {
      console.log(`${title}: threw ${error}`);
    }
  }
}

main();
