const Class = require('pixl-class');

module.exports = Class.create({
  attempts: 3,
  reset: function () {
    this.attempts = 3;
  },
});
