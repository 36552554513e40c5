// pixl-class code as it is written, under checkJs.
const Class = require('classwright');
const composeClass = require('classwright/compose-class');

const Crate = Class.create({
  items: null,
  label: '',
  /** @param {string} label */
  __construct: function (label) {
    this.label = label;
    this.items = [];
  },
  /** @param {string} item */
  pack: function (item) {
    this.emit('packed', item);
    this.items.push(item);
    return this.label;
  },
});

const Chest = Class.create({
  __parent: Crate,
  __construct: function () {
    Crate.call(this, 'tea');
    // @ts-expect-error the label is a string
    Crate.call(this, 1);
  },
});

const Tin = Class.create({
  mixins: [Class.mixin({ __properties: { opened: 0 }, open() { return ++this.opened; } })],
  __properties: { grams: { option: true, type: 'number' }, lid: null },
});
new Tin({ grams: 1 }).open().toFixed();
new Tin({ grams: 1 }).lid = 'any';
// @ts-expect-error grams is missing
new Tin({});

new Chest().pack('leaves').toUpperCase();
// @ts-expect-error pack returns a string
new Chest().pack('leaves').toFixed();
// @ts-expect-error no such method
new Chest().unpack();
// @ts-expect-error no such member
new (composeClass({ lid: true }))().hinge;
