// Has Mermaid itself draw what `inspect --mermaid` prints, and checks that every name comes out as the text that went in.
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { JSDOM } from 'jsdom';

const NAMES = [
  ...['direction LR', 'go direction  TB', 'classDiagram', 'class A', 'note for c0', 'style c0 fill:#f00;', 'end'],
  ...[
    'click c0 call alert()',
    'accTitle: a',
    'accDescr { a }',
    '%% a',
    '%%{init: {}}%%',
    '---',
    'c0 <|-- c1',
    'c0 .. c1',
  ],
  ...[
    'a"]',
    '<b>a</b>',
    '<<a>>',
    'List~a~',
    '&amp;',
    '#40;',
    '{a}',
    'a : b',
    'a;b',
    'a\\nb',
    'a$',
    'a*',
    '+a',
    '-a',
    '#a',
  ],
  ...['__a__', '**a**', '`a`', '- a', '1. a', '# a', '[a](b)', 'www.example.org', ' a ', 'lib/a-b.js', 'é 名 😀'],
];

// Mermaid takes the page's globals as it loads. jsdom lays nothing out, so every shape gets one size.
const { window } = new JSDOM('', { pretendToBeVisual: true });
Object.assign(globalThis, { window, document: window.document, CSSStyleSheet: window.CSSStyleSheet });
Object.assign(window.SVGElement.prototype, {
  getBBox: () => ({ x: 0, y: 0, width: 10, height: 10 }),
  getComputedTextLength: () => 10,
});
const { default: mermaid } = await import('mermaid');

const command = resolve(JSON.parse(readFileSync('package.json', 'utf8')).bin.classwright);
const folder = mkdtempSync(join(tmpdir(), 'classwright-mermaid-'));
process.on('exit', () => rmSync(folder, { recursive: true, force: true }));

function inspect(path) {
  const { status, stdout, stderr } = spawnSync(
    process.execPath,
    [command, 'inspect', '--mermaid', '--timeout=600', path],
    { encoding: 'utf8' },
  );
  assert.equal(status, 0, stderr);
  return { diagram: stdout, stderr };
}

/** Each spec makes a class. */
function diagramOf(specs) {
  const script = join(folder, 'classes.cjs');
  writeFileSync(script, `for (const spec of ${JSON.stringify(specs)}) require('classwright').create(spec);`);
  return inspect(script);
}

/** A drawing shows any run of spaces as one. */
const squeezed = (text) => text.trim().replace(/ +/g, ' ');

/** The texts in each box of the drawing. */
async function drawn({ diagram }) {
  const { svg } = await mermaid.render('diagram', diagram);
  const boxes = [...JSDOM.fragment(svg).querySelectorAll('g.node')];
  return boxes.map((box) =>
    [...box.querySelectorAll('.nodeLabel, text')].map(({ textContent }) => squeezed(textContent)),
  );
}

assert.deepEqual(
  await drawn(diagramOf(NAMES.map((name) => ({ __name: name, [name]: 1 })))),
  NAMES.map((name) => [name, '__name', name].map(squeezed)),
);
assert.deepEqual(await drawn(diagramOf([{ __name: 'Blank', '': 1 }])), [['Blank', '__name', '""']]);
console.log(`Mermaid draws ${NAMES.length} awkward names as they are written, and an empty one`);

assert.ok((await drawn(inspect('examples/legacy'))).flat().includes('Bounce'));
console.log('Mermaid draws examples/legacy');

const { maxTextSize } = mermaid.mermaidAPI.getConfig();
const { stderr } = diagramOf([{ ['a'.repeat(maxTextSize)]: 1 }]);
assert.match(stderr, new RegExp(`Mermaid draws at most ${maxTextSize}\\b`));
console.log(`A diagram of over ${maxTextSize} characters, which is Mermaid's limit, gets a note`);
