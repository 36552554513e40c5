import { Interface } from './interface';
import { Mixin } from './mixin';
import { Property } from './property';
import { Utils } from './utils';

export { Interface, Mixin, Property, Utils };
export type { InterfaceClass } from './interface';
export type { PropertySettings } from './property';

/** The four together, as `require` gives them. */
export default { Interface, Mixin, Property, Utils };
