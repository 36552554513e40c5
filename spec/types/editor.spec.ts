import { expect } from 'chai';
import { editorOn } from './language-service';

const CLASSES = `import Class from 'classwright';
import composeClass from 'classwright/compose-class';
const Lit = { glow(lumens: number) { return lumens > 0; } };
const Moored = { tie() {}, untie() {} };
const Boat = Class.create({
  __events: Class.events<{ docked: [berth: number] }>(),
  __properties: {
    /** Painted on the bow. */
    name: { value: '' },
  },
  constructor(name: string) { this.name = name; },
  knots: 0,
  /** Changes speed. */
  sail(knots: number) { this.knots = knots; return this; },
  statics: {
    /** Builds one with no name. */
    launch() { return new this(''); },
  },
});
/** Carries cars. */
const Ferry = Class.create({
  __parent: Boat,
  mixins: [Lit],
  constructor(name: string, decks: number) { Boat.call(this, name); },
  fare() { return this.knots * 2; },
});
const ferry = new Ferry('Ada', 2);
const Ticket = Class.create({
  __properties: {
    /** Counted from the bow. */
    seat: { option: true, type: 'number' },
    boat: { option: true, type: Boat },
    deck: { option: true, value: 'upper' as 'upper' | 'lower' },
  },
});
const Numbered = Class.mixin<{ seat: number }>()({ row() { return this.seat % 9; } });
const Bag = Class.model({ tag: String, kilos: 1 });
/** One crossing. */
const Booking = Class.model({
  /** The day of sailing. */
  day: Date,
  bags: [Bag],
  cabin: { enum: ['inside', 'outside'], default: 'inside' },
  paid: false,
  weight() { return this.bags.length; },
});
const booking = new Booking({ day: 0, bags: [] });`;

/** The names that a user may meet: those of their own code, of the language, and those that the package exports. */
const KNOWN_TYPES = [
  'Boat',
  'Ferry',
  'Created',
  'Instance',
  'This',
  'TypedEvents',
  'Emitter',
  'Listener',
  'MixinThis',
  'Needs',
  'ModelConstructor',
  'NoInfer',
];
const typesIn = (text) => text.match(/\b[A-Z]\w+(?=<)/g) ?? [];

describe('the types in an editor', () => {
  const editor = editorOn(CLASSES);

  describe('show', () => {
    const NAMES = {
      'ferry.|fare()': '(method) fare(): number',
      'ferry.|glow(1)': '(method) glow(lumens: number): boolean',
      'booking.|weight()': '(method) weight(): number',
      'booking.|day': '(property) day: Date',
      'booking.|paid': '(property) paid: boolean',
      'booking.|cabin': '(property) cabin: "inside" | "outside"',
      'Class.model({ __parent: Bag, lock: 0, __check(|refuse) {} })':
        '(parameter) refuse: Refuse<"tag" | "kilos" | "lock">',
    };
    for (const [code, expected] of Object.entries(NAMES)) {
      const ask = editor.hover(code);
      it(`the name at ${code} as it was written`, () => expect(ask().shown).to.equal(expected));
    }

    const WHOLE = [
      ['a class', editor.hover('|Ferry'), 'const Ferry: Created<{'],
      ['an instance', editor.hover('|ferry'), 'const ferry: Instance<{'],
      ['a chained method', editor.hover('ferry.|sail(1)'), 'sail(knots: number): This<{'],
      ['on', editor.hover("ferry.|on('docked', () => {})"), 'name: "docked"'],
      ['the parameters of new', editor.signature('new Ferry(|)'), 'Ferry(name: string, decks: number): Instance<'],
      [
        'the options of new',
        editor.signature('new (Class.create({ __properties: { seat: { option: true, type: Number } } }))(|)'),
        'options: { seat: number; }',
      ],
      ['those of a chained method', editor.signature('ferry.sail(|)'), 'sail(knots: number): This<'],
      ['a model', editor.hover('|Booking'), 'const Booking: ModelConstructor<{'],
      ['its instance', editor.hover('|booking'), 'const booking: Instance<{'],
      ['a nested model', editor.hover('booking.|bags'), 'bags: Instance<{ tag: StringConstructor;'],
      [
        'the fields that new takes',
        editor.signature('new Bag(|)'),
        'fields: { tag: string; kilos?: number | undefined; }',
      ],
    ] as const;
    for (const [title, ask, expected] of WHOLE) {
      it(`${title}, with the spec once and no helper type`, () => {
        const { shown } = ask();
        expect(shown).to.include(expected).and.have.length.below(600);
        expect(KNOWN_TYPES).to.include.members(typesIn(shown));
      });
    }

    const DOCS = {
      "new |Ferry('', 1)": 'Carries cars.',
      'ferry.|name': 'Painted on the bow.',
      'new Ticket({ |seat: 1, boat: ferry })': 'Counted from the bow.',
      'ferry.|sail(1)': 'Changes speed.',
      'Boat.|launch()': 'Builds one with no name.',
      'Ferry.|launch()': 'Builds one with no name.',
      'new |Booking(booking)': 'One crossing.',
      'booking.|day': 'The day of sailing.',
      'new Booking({ |day: 0, bags: [] })': 'The day of sailing.',
    };
    for (const [code, doc] of Object.entries(DOCS)) {
      const ask = editor.hover(code);
      it(`the doc comment at ${code}`, () => expect(ask().doc).to.equal(doc));
    }
  });

  describe('complete', () => {
    const PLACES = {
      'Class.create({ | })': ['__construct', 'constructor', '__parent', '__combine'],
      'Class.create({ id: 1, next() { return this.id; }, __co| })': ['__construct', '__combine'],
      'composeClass({ | })': ['constructor', 'mixins'],
      'Class.create({ __properties: { id: { | } } })': ['value', 'factory', 'option', 'schema', 'changed'],
      'Class.create({ __properties: { since: null, id: { | } } })': ['value', 'option'],
      'Class.mixin({ | })': ['__properties', 'mixins'],
      'Class.mixin<{ seat: number }>()({ __properties: { id: 0 }, next() { this.| } })': ['id', 'seat', 'emit'],
      'new Ticket({ | })': ['seat', 'boat', 'deck'],
      'new Ticket({ seat: 1, | })': ['boat', 'deck'],
      "new Ticket({ deck: '|' })": ['upper', 'lower'],
      'new (Class.create({ __parent: Ticket, mixins: [Numbered] }))({ seat: 1, boat: ferry }).|': ['row', 'seat'],
      'Class.create({ __parent: Ferry, id: 1, next() { this.| } })': ['id', 'fare', 'emit'],
      'ferry.sail(1).|': ['fare', 'glow', 'name'],
      'Ferry.|': ['launch'],
      'Class.model({ | })': ['__check', '__unknown', '__parent'],
      'Class.model({ id: { | } })': ['type', 'enum', 'schema', 'default', 'readonly', 'enumerable', 'changed'],
      'Class.model({ id: { type: Number, de| }, next() { return this.id; } })': ['default', 'readonly'],
      "Class.model({ __parent: Booking, cabin: '|' })": ['inside', 'outside'],
      "Class.model({ __parent: Bag, lock: 0, __check(refuse) { refuse('|'); } })": ['tag', 'lock'],
      'new Booking({ | })': ['day', 'bags', 'cabin'],
      'new Booking({ day: 0, bags: [{ | }] })': ['tag', 'kilos'],
      "new Booking({ day: 0, bags: [], cabin: '|' })": ['inside', 'outside'],
      'Class.update(booking, { | })': ['day', 'paid'],
    };
    for (const [code, names] of Object.entries(PLACES)) {
      const ask = editor.completions(code);
      it(`${code} with real names only`, () => {
        const offered = ask();
        expect(offered).to.include.members(names);
        expect(offered.filter((name) => !/^\w+$/.test(name))).to.eql([]);
      });
    }
  });

  it('find no fault in the classes', () => expect(editor.errorsInPrelude()).to.eql([]));

  describe('give one short error for', () => {
    const used = (directive) => `new (Class.create({ ${directive}, id: 1, next() { return this.id + 1; } }))().next()`;
    const modelled = (entry) => used(entry).replace('Class.create', 'Class.model');
    const MISTAKES = [
      ['a wrong argument', 'new Ferry(1, 2)', "'number' is not assignable to parameter of type 'string'"],
      ['a misspelt member', 'ferry.sail(1).fair()', "Property 'fair' does not exist"],
      ['an unknown event', "ferry.emit('doked', 1)", '"doked"'],
      ['a bad mixin', used('mixins: [Lit, undefined]'), "'undefined' is not assignable to type 'Mixin'"],
      ['a bad mixin in compose-class', 'composeClass({ mixins: [1], id() { return this; } })', "type 'Mixin'"],
      ['a bad parent', used('__parent: 7'), "Type 'number' is not assignable"],
      ['a bad rule', used("__combine: { next: 'both' }"), '"both"'],
      ['a misspelt option', used('__properties: { size: { valeu: 1 } }'), "Did you mean to write 'value'?"],
      ['one beside a right one', used('__properties: { size: { value: 1, readonyl: true } }'), "write 'readonly'?"],
      ['a missing option', 'new Ticket({ boat: ferry }).deck', 'missing option: seat'],
      ['two missing options', "new Ticket({ deck: 'upper' })", 'missing option: seat, boat'],
      ['no options at all', used('__properties: { size: { option: true } }'), 'missing option: size'],
      ['a host that lacks a member', used('mixins: [Numbered]'), 'a mixin needs seat, which the class lacks'],
      ['one of the wrong type', used("mixins: [Numbered], seat: ''"), 'a mixin needs another type for seat'],
      ["a mixin's parameter", 'Class.mixin({ constructor(size: number) {} })', 'mixin gets no arguments'],
      ['a misspelt member in a mixin', 'Class.mixin<{ id: 1 }>()({ next() { this.di; } })', "'di' does not exist"],
      ['a missing interface method', used('__implements: [Lit]'), 'has no method glow'],
      ['two of them', used('__implements: [Moored]'), 'has no method tie, untie'],
      ['a method that does not fit', used("__implements: [{ next: () => '' }]"), 'does not fit its interface in next'],
      ['an abstract class', used("__abstract: ['draw']"), 'abstract until it has draw'],
      ['promisifying what is not there', used("__promisify: ['nxet']"), 'has no method nxet'],
      ['a misspelt setting', modelled('size: { type: Number, defualt: 1 }'), "Did you mean to write 'default'?"],
      ['nested fields that are no model', modelled('port: { name: String }'), "'name' does not exist"],
      ["a type's name as a kind", modelled("size: { type: 'number', default: 1 }"), "not assignable to type 'Kind"],
      ['a default outside the enum', modelled("size: { enum: ['s'], default: 'm' }"), `'"m"' is not assignable`],
      ["one outside the parent's", "Class.model({ __parent: Booking, cabin: 'deck' })", `'"deck"' is not assignable`],
      ['a bad choice for unknown keys', modelled("__unknown: 'ignor'"), `Did you mean '"ignore"'?`],
      ["a model's bad parent", modelled('__parent: 7'), "Type 'number' is not assignable"],
      ['refusing what is no field', modelled("__check(refuse) { refuse('di'); }"), `'"di"' is not assignable`],
      ['an async rule', modelled('async __check() {}'), '__check cannot be async'],
      ['a missing field', 'new Booking({ bags: [] }).weight()', 'missing field: day'],
      ['no fields at all', 'new Bag()', 'missing field: tag'],
      ['a misspelt field', 'new Booking({ day: 0, bags: [], piad: true })', "'piad' does not exist"],
      ['a wrong nested value', "new Booking({ day: 0, bags: [{ tag: '', kilos: 'two' }] })", "to type 'number'"],
      ['a wrong change', "Class.update(booking, { cabin: 'deck' })", `'"deck"' is not assignable`],
      ['updating what is no model', 'Class.update(ferry, {})', 'no instance of a model'],
    ];
    for (const [title, code, expected] of MISTAKES) {
      const ask = editor.errors(code);
      it(title, () => {
        const errors = ask();
        expect(errors).to.have.length(1);
        expect(errors[0]).to.include(expected).and.have.length.below(450);
        expect(KNOWN_TYPES).to.include.members(typesIn(errors[0]));
      });
    }
  });
});
