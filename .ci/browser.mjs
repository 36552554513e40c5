// Runs the browser builds in headless Chromium, under a Content-Security-Policy that forbids eval and inline code.
import assert from 'node:assert/strict';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { buildSync } from 'esbuild';
import { chromium } from 'playwright-core';

/** Sent to the page as text. */
async function exercise(Class) {
  const Glowing = (Base) =>
    class extends Base {
      #lumens = 400;
      glow() {
        return this.#lumens;
      }
    };
  const Lamp = Class.create({
    __name: 'Lamp',
    __parent: HTMLElement,
    mixins: [Glowing],
    __properties: { watts: { value: '5', type: 'number' } },
    __promisify: ['warm'],
    __static: { observedAttributes: ['watts'] },
    attributeChangedCallback(_name, _previous, watts) {
      this.watts = watts;
    },
    connectedCallback() {
      this.textContent = `${this.watts + 1} W`;
      this.emit('connected');
    },
    warm(done) {
      done(null, this.emit('lit', this.watts));
    },
  });
  // The browser builds an element in four ways: it upgrades one, parses one, creates one, or is told `new`.
  document.body.innerHTML = '<desk-lamp watts="10"></desk-lamp>';
  customElements.define('desk-lamp', Lamp);
  document.body.insertAdjacentHTML('beforeend', '<desk-lamp watts="20"></desk-lamp>');
  document.body.append(new Lamp());
  const lamp = document.createElement('desk-lamp');
  const heard = [];
  lamp.on('lit', (watts) => heard.push(watts));
  document.body.append(lamp.once('connected', () => heard.push('connected')));
  try {
    lamp.emit('error', 'blown');
  } catch ({ code }) {
    heard.push(code);
  }
  let isPolicyOn = false;
  try {
    // eslint-disable-next-line no-eval -- proves that the policy is in force
    eval('1');
  } catch {
    isPolicyOn = true;
  }
  const Bulb = Class.model({ lumens: Number, bought: Date, shop: URL });
  const bulb = new Bulb({ lumens: '400', bought: '2024-05-01', shop: 'https://example.org' });
  const result = [
    Class.update(bulb, { lumens: 500 }),
    Bulb['~standard'].validate({ ...bulb, bought: '2023-02-30' }).issues[0].path,
    await lamp.warm(),
    heard,
    [...document.body.children].map((each) => each instanceof Lamp && each.textContent),
    lamp.glow(),
    Class.is(lamp, Glowing),
    Class.describe(Lamp).parent,
    isPolicyOn,
  ];
  console.log(JSON.stringify(result));
}
const EXPECTED = [
  { lumens: 500, bought: '2024-05-01T00:00:00.000Z', shop: 'https://example.org/' },
  ['bought'],
  true,
  ['connected', 'ERR_UNHANDLED_ERROR', 5],
  ['11 W', '21 W', '6 W', '6 W'],
  400,
  true,
  'HTMLElement',
  true,
];

const otherEntries = `
  import Class from 'classwright'; import compose from 'classwright/compose-class';
  import { mix } from 'classwright/mics'; import { Mixin } from 'classwright/aoop';
  if (mix(Mixin(compose({ ok: () => true })))().ok()) (${exercise})(Class);`;

const FILES = {
  '/script': '<body><script src="/classwright.min.js"></script><script src="/script.js"></script>',
  '/module': '<script type="module" src="/module.mjs"></script>',
  '/bundled': '<body><script src="/bundled.js"></script>',
  '/script.js': `(${exercise})(Class);`,
  '/module.mjs': `import Class from '/classwright.min.mjs'; (${exercise})(Class);`,
  '/bundled.js': buildSync({
    stdin: { contents: otherEntries, resolveDir: '.' },
    bundle: true,
    write: false,
    logLevel: 'error',
  }).outputFiles[0].text,
  '/classwright.min.js': readFileSync('dist/classwright.min.js'),
  '/classwright.min.mjs': readFileSync('dist/classwright.min.mjs'),
};

const server = createServer(({ url }, response) => {
  const type = url.endsWith('js') ? 'text/javascript' : 'text/html';
  response
    .writeHead(200, { 'Content-Type': type, 'Content-Security-Policy': "default-src 'none'; script-src 'self'" })
    .end(FILES[url]);
});
await once(server.listen(0, '127.0.0.1'), 'listening');
const browser = await chromium.launch({
  executablePath: process.env.CHROMIUM ?? '/usr/bin/chromium',
  args: ['--disable-gpu', '--disable-quic'],
});
try {
  for (const way of ['script', 'module', 'bundled']) {
    const page = await browser.newPage();
    page.on('pageerror', console.error);
    const logged = page.waitForEvent('console', (message) => message.type() === 'log');
    await page.goto(`http://127.0.0.1:${server.address().port}/${way}`);
    assert.deepEqual(JSON.parse((await logged).text()), EXPECTED);
    console.log(`Chromium ${browser.version()}, ${way}: works`);
  }
} finally {
  await browser.close();
  server.close();
}
