// A small HTTP service made of models. Start it with: PORT=3000 node examples/orders-api.js
//
//   POST /orders        { "customer": { "name": "..." }, "lines": [{ "sku": "tea", "cents": 350 }] }
//   GET /orders/ID
//   PATCH /orders/ID    { "shipping": "express" }
const { randomUUID } = require('node:crypto');
const { createServer } = require('node:http');
const { model, update } = require('classwright');

const Settings = model({ __name: 'Settings', __unknown: 'ignore', PORT: 3000, EXPRESS_FROM_CENTS: 500, LOG: false });
const settings = new Settings(process.env);

const Customer = model({ name: String, born: { type: Date, default: null } });

const Line = model({
  sku: String,
  cents: Number,
  count: 1,
  __check(refuse) {
    for (const name of ['cents', 'count']) {
      if (!Number.isInteger(this[name]) || this[name] < 1) refuse(name, 'must be a whole number above 0');
    }
  },
});

// A client can set every field. So the id is state in __properties, which no request reaches.
const Order = model({
  __properties: { id: { factory: () => randomUUID() } },
  customer: Customer,
  lines: [Line],
  shipping: { enum: ['standard', 'express'], default: 'standard' },
  __check(refuse) {
    if (this.shipping === 'express' && this.total < settings.EXPRESS_FROM_CENTS) {
      refuse('shipping', 'needs a larger order');
    }
  },
  get total() {
    return this.lines.reduce((sum, line) => sum + line.count * line.cents, 0);
  },
});

const orders = new Map();

/** Gives a status and what to send. */
function route(method, url, body) {
  if (method === 'POST' && url === '/orders') {
    const order = new Order(body);
    orders.set(order.id, order);
    return [201, order];
  }
  const order = orders.get(/^\/orders\/(.+)/.exec(url)?.[1]);
  if (order && method === 'GET') return [200, order];
  if (order && method === 'PATCH') return [200, update(order, body)];
  return [404, { error: 'There is no such order.' }];
}

const MAX_BODY = 100_000;

async function replyTo(request) {
  let text = '';
  try {
    for await (const chunk of request.setEncoding('utf8')) if (text.length <= MAX_BODY) text += chunk;
    if (text.length > MAX_BODY) return [413, { error: 'The body is too long.' }];
    return route(request.method, request.url, text ? JSON.parse(text) : undefined);
  } catch (error) {
    if (error.issues) return [400, { issues: error.issues }];
    if (error instanceof SyntaxError) return [400, { error: 'The body is not JSON.' }];
    console.error(error);
    return [500, { error: 'Something went wrong.' }];
  }
}

const server = createServer(async (request, response) => {
  const [status, json] = await replyTo(request);
  if (settings.LOG) console.log(request.method, status);
  response.writeHead(status, { 'Content-Type': 'application/json' }).end(JSON.stringify(json));
});
server.listen(settings.PORT, '127.0.0.1', () => console.log(`http://127.0.0.1:${server.address().port}/orders`));
