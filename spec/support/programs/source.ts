// Writes a design as a program, since the library reads the text of functions. observe.ts gives the names that it uses.

const GUARDS = {
  none: '',
  type: ", type: 'string'",
  readonly: ', readonly: true',
  hidden: ', enumerable: false',
  get: ", get: (is) => is + '?'",
  set: ", set: (to) => to + '!'",
  changed: ', changed() {}',
  schema: ', schema: anyText',
  option: ', option: true',
};

const SUPER_CALLS = { options: 'super(options);', defaults: "super({ extra: 'x', ...options });", nothing: 'super();' };

const KEYS = {
  name: "__name: 'Named',",
  strict: '__strict: true,',
  decorators: 'decorators: [marked],',
  abstract: "__abstract: ['run'],",
  implements: '__implements: [{ run() {} }],',
  noEvents: '__events: false,',
  nodeEvents: '__events: EventEmitter,',
  each: "__combine: { run: 'each' },",
  reverse: "__combine: { run: 'reverse' },",
  merge: "__combine: { tags: 'merge' },",
};

class Writer {
  /** The fields that have been stored so far, and those of them that are properties. */
  stored = [];
  declared = [];
  count = 0;
  mixins = 0;
  option = 'size';

  constructor(root) {
    this.parent = root;
    this.needsNew = /Array|Error|Set/.test(root);
    this.isCallable = !this.needsNew;
  }

  text() {
    return `'t${(this.count += 1)}'`;
  }

  /** Each value differs from all others, and holds what it has read. So a result shows the order that made it. */
  value({ source, back }, { self = 'this', hasOptions = true } = {}) {
    const field = this.stored.at(-1 - back) ?? this.stored[0];
    const reads = {
      field: field && `read(${self}.${field})`,
      length: field && `${self}.${field}.length`,
      method: `(${self}.run ? ${self}.run() : '')`,
      option: hasOptions && `read(options?.${this.option})`,
    };
    const read = reads[source === 'destructured' ? 'field' : source];
    return read ? `${this.text()} + ${read}` : this.text();
  }

  target({ target, back }) {
    const name = { known: this.stored, declared: this.declared }[target]?.at(-1 - back) ?? `f${(this.count += 1)}`;
    this.stored.push(name);
    return name;
  }

  statements({ stores }, self = 'this', hasOptions = true) {
    const statementOf = (store) => {
      const field = store.source === 'destructured' && this.stored.at(-1);
      if (field) return `{ const { ${field} } = ${self}; ${self}.${this.target(store)} = 'd' + read(${field}); }`;
      const value = this.value(store, { self, hasOptions });
      return `${self}.${this.target(store)} = ${value};`;
    };
    return stores.map(statementOf).join(' ');
  }

  callOfParent({ callsParent }) {
    if (!this.parent || !this.isCallable || callsParent === 'no') return '';
    return `${this.parent}.call(this${callsParent === 'options' ? ', options' : ''});`;
  }

  run({ member }) {
    const read = this.value({ source: 'field', back: 0 });
    return `run() { return ${read}${member === 'runOverSuper' ? " + (super.run?.() ?? '')" : ''}; }`;
  }

  native(design, base, superCall = SUPER_CALLS.options) {
    const fieldOf = (store) => {
      const value = this.value(store, { hasOptions: false });
      return `${this.target(store)} = ${value};`;
    };
    const checked = design.hasCheck && base && this.declared.at(-1);
    const check = checked ? `check(this.${checked});` : '';
    const setUp =
      design.construct === 'none' && !check && superCall === SUPER_CALLS.options
        ? design.stores.map(fieldOf).join(' ')
        : `constructor(options) { ${base && superCall} ${check} ${this.statements(design)} }`;
    const member = design.member.startsWith('run') ? this.run(design) : '';
    const statics = design.member === 'static' ? `static kind = ${this.text()};` : '';
    return `class ${base && `extends ${base} `}{ ${setUp} ${member} ${statics} }`;
  }

  es5(design, base) {
    return `es5(function (options) { ${base && this.callOfParent(design)} ${this.statements(design)} }, ${base || 'Object'})`;
  }

  member(design) {
    const members = {
      none: () => '',
      tags: () => `tags: [${this.text()}],`,
      shadow: () => `${this.stored.at(-1) ?? 'f0'}: ${this.text()},`,
      getter: () => `get label() { return ${this.value({ source: 'field', back: 0 })}; },`,
      load: () => `load(done) { done(null, ${this.text()}); }, __promisify: ['load'],`,
      static: () => `${this.count % 2 ? '__static' : 'statics'}: { kind: ${this.text()} },`,
    };
    return members[design.member]?.() ?? `${this.run(design)},`;
  }

  properties({ properties }) {
    const entryOf = ({ store, overrides, guard }) => {
      const value = this.value(store);
      const name = this.target(overrides ? { ...store, target: 'declared' } : store);
      this.declared.push(name);
      const first = store.source === 'text' ? `value: ${value}` : `factory(options) { return ${value}; }`;
      return `${name}: { ${first}${GUARDS[guard]} },`;
    };
    return properties.length > 0 ? `__properties: { ${properties.map(entryOf).join(' ')} },` : '';
  }

  /** The keys that a spec has as a class and as a mixin. */
  spec(design, call = '') {
    const opening = {
      shorthand: '__construct(options)',
      function: '__construct: function (options)',
      constructor: 'constructor(options)',
    };
    const members = `${this.member(design)} ${this.properties(design)}`;
    if (design.construct === 'none') return members;
    return `${members} ${opening[design.construct]} { ${call} ${this.statements(design)} },`;
  }

  classFactory(design) {
    const source = `(Base) => ${this.native(design, 'Base', SUPER_CALLS[design.passesOn])}`;
    this.needsNew = true;
    if (design.passesOn === 'defaults') this.option = 'extra';
    return source;
  }

  mixin(design) {
    const { parent } = this;
    const source = {
      object: () => `{ ${this.spec(design)} }`,
      created: () => `create({ ${this.spec(design)} })`,
      native: () => this.native(design, ''),
      es5: () => this.es5(design, ''),
      functional: () => `functional((self) => { ${this.statements(design, 'self', false)} })`,
      factory: () => this.classFactory(design),
      nativeOverParent: () => this.native(design, parent),
      es5OverParent: () => this.es5(design, this.isCallable ? parent : ''),
      createdOverParent: () =>
        `create({ __parent: ${parent || null}, ${this.spec(design, this.callOfParent(design))} })`,
      earlierMixin: () => `mixed[${Math.floor(this.mixins / 2)}] ?? {}`,
      earlierClass: () => (parent.startsWith('C') ? 'C0' : '{}'),
    }[design.kind]();
    return `keep(${source}, ${this.mixins++})`;
  }

  created(design) {
    const mixins = design.mixins.map((mixin) => this.mixin(mixin));
    const keys = [
      this.parent && `__parent: ${this.parent},`,
      design.hasFallback &&
        `__mixins: [create({ ${this.run({})}, tags: [${this.text()}], ${this.properties(design)} })],`,
      mixins.length > 0 && `mixins: [${mixins.join(', ')}],`,
      this.spec(design, this.callOfParent(design)),
      ...design.keys.map((key) => KEYS[key] ?? (this.needsNew && "__super: (options) => [{ ...options, size: 's' }],")),
    ];
    return `create({ ${keys.filter(Boolean).join(' ')} })`;
  }

  level(design, index) {
    const isNative = design.kind === 'native' || (design.kind === 'es5' && !this.isCallable);
    const source = isNative ? this.native(design, this.parent) : this[design.kind](design, this.parent);
    Object.assign(this, { parent: `C${index}`, isCallable: !isNative, needsNew: this.needsNew || isNative });
    return `const C${index} = ${source};`;
  }
}

/** The body of a function that returns the last class. */
export function sourceOf({ root, levels }) {
  const writer = new Writer(root);
  const lines = levels.map((level, index) => {
    const byTurns = (levels.length - index) % 2 === 0 && index > 0 ? 'native' : 'created';
    return writer.level(level.kind === 'byTurns' ? { ...level, kind: byTurns } : level, index);
  });
  const start = 'const mixed = [], keep = (mixin, index) => (mixed[index] = mixin);';
  return [start, ...lines, `return ${writer.parent};`].join('\n').replace(/ +/g, ' ');
}
