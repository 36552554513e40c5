// The same for classes whose declarations name the types of a schema library.
import { exact } from '../exact.js';
import { Ark, Valibot, Zod } from '../schemas.mjs';

for (const Made of [Ark, Valibot, Zod]) exact<number>()(new Made({ name: 'a', count: '1' }).count);
