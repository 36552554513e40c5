module.exports = function () {
  const balance = { purpose: 'balance', cents: this.entries.reduce((sum, { cents }) => sum + cents, 0) };
  return [...this.entries, balance]
    .map(({ purpose, cents }) => `${purpose}: ${(cents / 100).toFixed(2)} ${this.currency}`)
    .join('\n');
};
