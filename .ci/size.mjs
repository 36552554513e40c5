// The root entry for a browser, minified and gzipped, with eventemitter3.
import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';

const GOAL = 9000;
/** The bundle is over its goal. This keeps it from growing. */
const CEILING = 12_800;

const bytes = gzipSync(readFileSync('dist/classwright.min.mjs'), { level: 9 }).length;
console.log(`browser bundle: ${bytes} bytes; goal ${GOAL}, ${bytes <= GOAL ? 'met' : 'missed'}; ceiling ${CEILING}`);
if (bytes > CEILING) process.exitCode = 1;
