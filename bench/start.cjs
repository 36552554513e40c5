// Prints the nanoseconds that this new process takes to load a library and define classes with it. The job comes as
// JSON, since importing the jobs would warm up what is to be cold.
const { newCopy } = require('./copies.cjs');

const { specifier, define, check, batch } = JSON.parse(process.argv[2]);
const copies = Array.from({ length: batch }, () => newCopy());
const definers = copies.map((compile) => compile(define));

const start = process.hrtime.bigint();
const library = require(specifier);
const results = definers.map((definer) => definer(library));
const elapsed = process.hrtime.bigint() - start;

if (!copies.every((compile, n) => compile(check)(results[n], n))) throw new Error('A class gave a wrong result.');
console.log(String(elapsed));
