import { expect } from 'chai';
import { node } from './support/project';

const OUTPUTS = {
  'job-queue.js': [
    '[mail] invoice failed: mailbox busy',
    '[mail] welcome is done',
    '[mail] invoice is done',
    '[mail] welcome sent, invoice sent (push: 2, drain: 1, attempt: 3)',
  ],
  'composition.js': [
    'Cache: new needs a complete class, but this one leaves compute to a subclass. Write each method of __abstract in a subclass, or add it with Class.implement.',
    '9 16 9 25',
    'computed 3, computed 4, computed 5; hit rate 0.25; evicted 1',
    'true true true',
  ],
  'lending.ts': [
    'open:',
    '1 book on the shelves',
    'Ely unlocks its doors',
    'M007 (phone: none) has B042 until 2030-04-26',
    'ERR_CLASS_PROPERTY, so the address is still ann@example.org',
    'An Atlas of Rivers is back',
    'close:',
    'Ely locks its doors',
    '0 out on loan',
  ],
  'split/index.mjs': ['float: 50.00 EUR', 'stamps: -12.75 EUR', 'balance: 37.25 EUR'],
  'legacy/index.js': ['Mailer: holding a bill', 'Mailer: holding a bill and a card'],
};

describe('the examples', () => {
  for (const [file, lines] of Object.entries(OUTPUTS)) {
    // spec/types checks the types of the one in TypeScript.
    const flags = file.endsWith('.ts') ? ['--require', 'ts-node/register'] : [];
    it(`${file} prints what it should`, () =>
      expect(node([...flags, `examples/${file}`])).to.include({ status: 0, stdout: `${lines.join('\n')}\n` }));
  }
});
