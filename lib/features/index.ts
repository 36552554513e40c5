// The optional keys. layers/draft.ts lists the hooks of a feature, and at each hook they run in this order.
import type { Feature } from '../layers/draft';
import { directivesWith } from '../layers/keys';
import { abstract } from './abstract';
import { combine } from './combine/index';
import { interfaces } from './interfaces';
import { properties } from './properties/index';
import { strict } from './strict';
import { superArguments } from './super-arguments';

export const FEATURES: readonly Feature[] = [interfaces, strict, superArguments, abstract, properties, combine];

export const DIRECTIVES = /* @__PURE__ */ directivesWith(FEATURES);
