// `__implements`: the class counts as each of these for `Class.is`, and must have their methods.
import { listed } from '../errors';
import { hasMethod, methodsOf } from '../inspection/shape';
import type { ClassRecord, ParsedSpec } from '../interop/record';
import { layersAt } from '../layers/ancestry';
import type { Feature } from '../layers/draft';
import { addLayers } from '../layers/layer';
import { classesOrObjects, readList } from '../read/lists';
import { prototypeOrSelf } from '../reflect/values';

export const interfaces: Feature = {
  key: '__implements',
  read(given, spec) {
    spec.interfaces = readList(given, '__implements', classesOrObjects('INTERFACE'), spec.fail);
  },
  addOwn(record, _layer, spec) {
    for (const source of spec.interfaces) addLayers(record, layersAt(prototypeOrSelf(source)).values(), 'interface');
  },
  finish({ record }, _plan, spec) {
    if (spec.interfaces.length > 0) checkMethods(record, spec);
  },
};

/** Names every method that the class neither has nor declares abstract. */
function checkMethods({ prototype, properties, abstract }: ClassRecord, spec: ParsedSpec): void {
  const missing = spec.interfaces
    .flatMap(methodsOf)
    .filter((key) => !hasMethod(prototype, key) && !properties.has(key) && !abstract.includes(key));
  if (missing.length > 0) {
    spec.fail(
      'INTERFACE',
      `__implements needs ${listed([...new Set(missing)])}. Write each of these methods in the class, or list it in __abstract.`,
    );
  }
}
