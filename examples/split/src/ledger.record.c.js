module.exports = function (purpose, cents) {
  if (!Number.isInteger(cents)) throw new RangeError(`${purpose}: give whole cents`);
  this.entries.push({ purpose, cents });
};
