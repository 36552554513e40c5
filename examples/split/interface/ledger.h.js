module.exports = class Ledger {
  constructor(currency) {
    this._init(currency);
  }

  /** Adds an entry. An expense is negative. */
  record(_purpose, _cents) {
    throw new Error('Not implemented');
  }

  /** Every entry, then the balance, a line each. */
  statement() {
    throw new Error('Not implemented');
  }
};
