import { expect } from 'chai';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { node, ROOT } from './support/project';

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

describe('the example of an API', () => {
  const FILE = 'examples/orders-api.js';
  const ORDER = { customer: { name: 'a' }, lines: [{ sku: 'tea', cents: '350' }] };
  let service, base;

  before(async () => {
    const env = { ...process.env, PORT: '0', EXPRESS_FROM_CENTS: ' 700 ' };
    service = spawn(process.execPath, [FILE], { cwd: ROOT, env, stdio: ['ignore', 'pipe', 'inherit'] });
    base = String((await once(service.stdout, 'data'))[0]).trim();
  });
  after(() => service.kill());

  async function send(method, path, body) {
    const response = await fetch(base + path, { method, body: typeof body === 'string' ? body : JSON.stringify(body) });
    const json = await response.json();
    return [response.status, json.issues?.map((issue) => issue.path.join('.')) ?? json];
  }

  it('stores an order, with an id of its own', async () => {
    const [status, order] = await send('POST', '', { ...ORDER, id: 'mine' });
    expect([status, order.lines, order.id.length]).to.eql([201, [{ sku: 'tea', cents: 350, count: 1 }], 36]);
    expect(await send('GET', `/${order.id}`)).to.eql([200, order]);
  });

  it('lists every fault of a request', async () => {
    const bad = { customer: { born: '1/2/2000' }, lines: [{ sku: 'tea', cents: 1.5 }], shiping: 'express' };
    expect(await send('POST', '', bad)).to.eql([400, ['customer.name', 'customer.born', 'lines.0.cents', 'shiping']]);
    expect([(await send('POST', '', '{'))[0], (await send('GET', '/none'))[0]]).to.eql([400, 404]);
  });

  it('patches all or nothing', async () => {
    const [, order] = await send('POST', '', ORDER);
    const patch = (count) =>
      send('PATCH', `/${order.id}`, { shipping: 'express', lines: [{ sku: 'jam', cents: 300, count }] });
    expect([await patch(2), await send('GET', `/${order.id}`)]).to.eql([
      [400, ['shipping']],
      [200, order],
    ]);
    expect((await patch(3))[1]).to.include({ shipping: 'express', id: order.id });
  });

  it('does not start with bad settings', () => {
    const { status, stderr } = node([FILE], { env: { ...process.env, PORT: '80a', LOG: 'maybe' } });
    expect(status).to.equal(1);
    expect(stderr).to.include('PORT: must be a number').and.include('LOG: must be true or false');
  });
});
