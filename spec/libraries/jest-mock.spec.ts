import { expect } from 'chai';
import Class from 'classwright';
import { ModuleMocker } from 'jest-mock';
import { runInNewContext } from 'node:vm';
import { build } from '../support/instance';

describe('jest-mock', () => {
  const mocker = new ModuleMocker(globalThis);
  const Printer = Class.create({
    __parent: Class.create({ wake: () => 'awake' }),
    mixins: [{ staple: () => 'stapled' }],
    __static: { find: () => 'found' },
    __properties: { copies: { value: 1, type: 'number' } },
    print() {
      return this.emit('printed', this.staple());
    },
  });

  afterEach(() => mocker.restoreAllMocks());

  it('spies on members and on the emitter, and restores them', () => {
    const printer = new Printer().on('printed', () => {});
    mocker.spyOn(Printer.prototype, 'staple').mockReturnValue('jammed');
    const emit = mocker.spyOn(printer, 'emit');
    expect([printer.print(), emit.mock.calls]).to.eql([true, [['printed', 'jammed']]]);
    mocker.restoreAllMocks();
    expect([printer.staple(), printer.emit]).to.eql(['stapled', Printer.prototype.emit]);
  });

  /** What `jest.mock(path)` does to a module's exports. It compiles code from strings, which some runs forbid. */
  function automock(test) {
    try {
      return mocker.generateFromMetadata(mocker.getMetadata(Printer));
    } catch (error) {
      if (error instanceof EvalError) test.skip();
      throw error;
    }
  }

  it('mocks a whole class, with its inherited members and its emitter', function () {
    const Mock = automock(this);
    const printer = new Mock('A4');
    for (const method of [Mock.find, printer.wake, printer.staple, printer.print, printer.on, printer.emit]) {
      expect([mocker.isMockFunction(method), method()]).to.eql([true, undefined]);
    }
    expect([Mock.mock.calls, new Printer().staple()]).to.eql([[['A4']], 'stapled']);
  });

  it('gives a mocked class that serves as a parent', function () {
    const Mock = automock(this);
    build({ __parent: Mock }, 'A3').print();
    expect([Mock.mock.calls, Mock.prototype.print.mock.calls]).to.eql([[['A3']], [[]]]);
  });

  // Jest runs a test in a realm of its own, with another Promise.
  it('gives mocks that may be promisified, whether they call back or return a promise', async () => {
    const made = build({
      __promisify: true,
      scan: mocker.fn((page, done) => done(null, `scan of ${page}`)),
      status: mocker.fn().mockReturnValue(runInNewContext('Promise.resolve("idle")')),
    });
    expect([await made.scan('cover'), await made.status()]).to.eql(['scan of cover', 'idle']);
  });
});
