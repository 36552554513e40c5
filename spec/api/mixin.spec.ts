import { expect } from 'chai';
import Class, { mixin } from 'classwright';
import { fails } from '../support/refuses';

describe('Class.mixin', () => {
  it('returns the mixin itself, unchanged, with or without a call for the host', () => {
    const Ringing = Object.freeze({ __properties: { rings: { value: 0 } } });
    expect([Class.mixin(Ringing), Class.mixin()(Ringing), mixin(Ringing)]).to.have.ordered.members([
      Ringing,
      Ringing,
      Ringing,
    ]);
  });

  it('refuses what could be no mixin, such as an import that is still undefined', () => {
    fails(() => Class.mixin(undefined), 'ARGUMENT', 'Class.mixin: the mixin is undefined', 'an object');
    fails(() => Class.mixin()('Ringing'), 'ARGUMENT', 'the mixin is "Ringing"');
    fails(() => Class.mixin(null), 'ARGUMENT', 'the mixin is null');
  });
});
