// The one class here that the swap changes: its instances become real errors.
const Class = require('pixl-class');

module.exports = Class.create({
  __name: 'Bounce',
  __parent: Error,
  __construct: function (address) {
    this.message = 'no mailbox at ' + address;
  },
  tried: [],
});
