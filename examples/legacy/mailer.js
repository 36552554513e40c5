// A pixl-class program with two faults for `classwright inspect` to find. index.js shows what they do.
const Class = require('pixl-class');

module.exports = Class.create({
  __name: 'Mailer',
  __parent: require('./component'),
  __mixins: [require('./retries'), require('./outbox')],
  send: function (letter) {
    this.hold(letter);
    this.log('holding ' + this.pending.join(' and '));
  },
});
