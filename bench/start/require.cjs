const { specifier, defineWith } = require('./job.cjs');

const start = process.hrtime.bigint();
defineWith(require(specifier), start);
