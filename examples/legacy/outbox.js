const Class = require('pixl-class');

module.exports = Class.create({
  pending: [],
  hold: function (letter) {
    this.pending.push(letter);
  },
  reset: function () {
    this.pending = [];
  },
});
