const Class = require('pixl-class');

module.exports = Class.create({
  __name: 'Component',
  log: function (message) {
    console.log(this.__name + ': ' + message);
  },
});
