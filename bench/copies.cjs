// CommonJS, so that start/require.cjs can use it without warming up the loader of ES modules.
const { runInThisContext } = require('node:vm');

let copies = 0;

/**
 * Returns a compiler for one class's functions. Real classes share no code and few names, and a library whose shared
 * code has met only one name looks faster than it is. So each `name$` gets this copy's number, and a comment defeats the
 * engine's cache of compiled text.
 */
function newCopy({ sharesNames = false } = {}) {
  const number = (copies += 1);
  const renamed = (code) => (sharesNames ? code : code.replace(/(?<=\w)\$(?!\{)/g, () => `$${number}`));
  return (code) => runInThisContext(`'use strict'; (${renamed(String(code))}) // ${number}`);
}

module.exports = { newCopy };
