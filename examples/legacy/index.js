const Mailer = require('./mailer');

new Mailer().send('a bill');

// A second mailer has the first one's letter, and reset does not clear it.
const second = new Mailer();
second.reset();
second.send('a card');
