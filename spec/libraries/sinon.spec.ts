import { expect } from 'chai';
import Class from 'classwright';
import sinon from 'sinon';

describe('sinon', () => {
  const Valve = Class.create({ open: () => 'open' });
  const Pump = Class.create({
    __parent: Valve,
    mixins: [{ prime: () => 'primed' }],
    __static: { rating: () => 5 },
    __promisify: ['run'],
    get pressure() {
      return 2;
    },
    run(done) {
      done(null, this.emit('running', this.prime()));
    },
  });
  const read = (pump) => [pump.open(), pump.prime(), pump.pressure, Pump.rating()];

  afterEach(() => sinon.restore());

  it('stubs and restores inherited, mixed-in and static members, and getters', () => {
    sinon.stub(Pump.prototype, 'open').returns('stuck');
    sinon.stub(Pump.prototype, 'prime').returns('dry');
    sinon.stub(Pump.prototype, 'pressure').get(() => 0);
    sinon.stub(Pump, 'rating').returns(1);
    expect([read(new Pump()), new Valve().open()]).to.eql([['stuck', 'dry', 0, 1], 'open']);
    sinon.restore();
    expect(read(new Pump())).to.eql(['open', 'primed', 2, 5]);
  });

  it("spies on one class's emitter, and no other's", async () => {
    const emit = sinon.spy(Valve.prototype, 'emit');
    new (Class.create())().emit('elsewhere');
    expect([await new Pump().on('running', () => {}).run(), emit.args]).to.eql([true, [['running', 'primed']]]);
  });

  it('makes a stub instance, emitter included', async () => {
    const pump = sinon.createStubInstance(Pump, { run: Promise.resolve('faked') });
    pump.emit('error', new Error('not thrown'));
    expect([await pump.run(), pump.open(), pump.emit.callCount, Class.is(pump, Valve)]).to.eql([
      'faked',
      undefined,
      1,
      true,
    ]);
  });

  it('gives fakes that serve as members of a spec', async () => {
    const [flush, drain] = [sinon.spy(), sinon.stub().yields(null, 'drained')];
    const made = new (Class.create({ flush, drain, __promisify: ['drain'] }))();
    made.flush(7);
    expect([await made.drain(), flush.args, flush.calledOn(made)]).to.eql(['drained', [[7]], true]);
  });
});
