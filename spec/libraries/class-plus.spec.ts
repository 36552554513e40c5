import { expect } from 'chai';
import classPlus from 'class-plus';
import Class from 'classwright';
import { EventEmitter } from 'node:events';

describe('class-plus', () => {
  const Siren = Class.create({
    __static: { standard: 'EN 54' },
    volume: 90,
    sound() {
      return this.emit('sound', this.volume);
    },
  });

  it("mixes in a created class's members, statics and emitter", () => {
    const Station = classPlus({ __mixins: [Siren], volume: 110 }, class Station {});
    const heard = [];
    const station = new Station().on('sound', (volume) => heard.push(volume));
    expect([station.sound(), new Station().sound(), heard, Station.standard]).to.eql([true, false, [110], 'EN 54']);
  });

  it("loses no listener where that class borrows Node's emit", () => {
    class Relay {
      emit(...args) {
        return EventEmitter.prototype.emit.apply(this, args);
      }
    }
    expect(new (classPlus({ __mixins: [Siren] }, Relay))().on('sound', () => {}).sound()).to.equal(true);
  });

  it('extends a created class, and makes its methods async', async () => {
    class Tester extends Siren {
      test(callback) {
        callback(null, this.sound());
      }
    }
    expect(await new (classPlus({ __asyncify: true }, Tester))().on('sound', () => {}).test()).to.equal(true);
  });

  it('makes a class that serves as a parent and as a mixin', async () => {
    const Panel = classPlus({ __events: true, __hooks: true }, class Panel {});
    for (const spec of [{ __parent: Panel }, { mixins: [Panel] }, { __mixins: [Panel] }]) {
      const [panel, zones] = [new (Class.create({ mixins: [Siren], ...spec }))(), []];
      panel.registerHook('alarm', async (zone) => zones.push(zone));
      await panel.fireHook('alarm', 'cellar');
      expect([zones, panel.on('test', () => {}).emit('test')]).to.eql([['cellar'], true]);
    }
  });
});
