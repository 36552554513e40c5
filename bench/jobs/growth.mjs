// `create` at two sizes, ten times apart. The argument is the size.

const ONE_LARGE_CLASS = { batch: 1, warmUp: { classes: 3, batch: 1 }, operation: (define) => define };

function withMembers(library, length) {
  // With no prototype the spec is a hash table at both sizes. V8 has a faster layout for up to 1,020 keys.
  const spec = Object.create(null);
  for (let index = 0; index < length; index += 1) Object.assign(spec, { ['method$_' + index]() {} });
  // Listing the keys is the least that any library must do, which tells the engine's growth from ours.
  return library ? () => library.create(spec) : () => Object.getOwnPropertyNames(spec);
}

function withMixins({ create }, length) {
  const mixins = Array.from({ length }, (_, index) => create({ ['method$_' + index]() {} }));
  return () => create({ __mixins: [...mixins] });
}

function hasEveryMethod(result, _, length) {
  const names = Array.isArray(result) ? result : Object.keys(result.prototype);
  return names.filter((name) => name.startsWith('method$_')).length === length;
}

const jobOf = (size, items, contenders) => ({
  title: `\`create\`, ${size.toLocaleString('en')} ${items}`,
  argument: size,
  contenders,
  check: hasEveryMethod,
  ...ONE_LARGE_CLASS,
});

export const GROWTH = [
  ...[1000, 10_000].map((size) =>
    jobOf(size, 'members', { classwright: withMembers, 'pixl-class': withMembers, floor: withMembers }),
  ),
  ...[100, 1000].map((size) => jobOf(size, 'mixins', { classwright: withMixins, 'pixl-class': withMixins })),
];
