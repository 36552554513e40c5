module.exports = function (currency) {
  this.currency = currency;
  this.entries = [];
};
