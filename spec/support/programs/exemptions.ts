// Where a program may differ from the release that decides. CHANGELOG.md names each of these kinds.
import { ABSTRACT, SWALLOWED } from './observe';

/** A created class, then ES5 classes, then a native one. */
const ES5_BENEATH_NATIVE = /= create.*\n(.*= es5.*\n)+.*= class/;
/** A native class that extends an earlier class of the program, or a built-in, inside a list of mixins. */
const MIXIN_OVER_PARENT = /keep\((class extends|C0)/;

const EXEMPTIONS = {
  'a newer release refused the class as abstract, as is documented': ({ passedOver }) =>
    passedOver.some(({ fault }) => fault === ABSTRACT),
  "a newer release swallowed a mixin's check, which is now heard": ({ ours, passedOver }) =>
    !ours.fault && passedOver.some(({ fault }) => fault === SWALLOWED),
  "only damage that has been mended hid a newer release's result": ({ ours, passedOver }) =>
    !ours.fault && passedOver.some(({ hasDamaged }) => hasDamaged),
  'before 1.2.0, the set-up beneath an ES5 class and a native one did not run': ({ source, expected }) =>
    expected.version < '1.2.0' && ES5_BENEATH_NATIVE.test(source),
  '1.0.0 knew no __combine': ({ source, expected }) => expected.version === '1.0.0' && source.includes('__combine'),
  '1.0.0 gave every native mixin a base of its own': ({ source, expected }) =>
    expected.version === '1.0.0' && MIXIN_OVER_PARENT.test(source),
  '1.0.0 set up every property after the class factories': ({ source, expected }) =>
    expected.version === '1.0.0' && source.includes('(Base) =>'),
};

export function exemptionFor(comparison) {
  return Object.keys(EXEMPTIONS).find((reason) => EXEMPTIONS[reason](comparison));
}
