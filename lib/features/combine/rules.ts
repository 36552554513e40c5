// The rules of `__combine`: those that a spec writes, and those that it inherits or mixes in.
import type { Fail } from '../../errors';
import type { ClassRecord, Declared, Layers, Mixin, ParsedSpec, Rule, Rules } from '../../interop/record';
import { layersAt, ownRecord } from '../../layers/ancestry';
import { addLayers, bringsMembers } from '../../layers/layer';
import { byStrength, roleOf, wins } from '../../layers/precedence';
import { readMap, type Wanted } from '../../read/lists';
import { isFunction, type Key } from '../../reflect/values';
import { inReverse } from './combined';

const RULES: Wanted<Rule | 'reverse'> = {
  topic: 'COMBINE',
  accepts: (rule): rule is Rule | 'reverse' =>
    rule === 'each' || rule === 'reverse' || rule === 'merge' || isFunction(rule),
  words: '"reverse", "each", "merge" or a function',
};

export function readRules(given: unknown, fail: Fail): Rules {
  const rules = new Map<Key, Rule>();
  readMap(given, '__combine', RULES, fail).forEach((rule, key) => {
    if (key === '__construct' || key === 'constructor') {
      fail('COMBINE', `__combine.${key} is no member. Remove it: the constructor of each class in mixins runs anyway.`);
    }
    // An older copy of the package may inherit the rule. It does not know the name, but can call a function.
    rules.set(key, rule === 'reverse' ? inReverse : rule);
  });
  return rules;
}

const bringsRules = ({ record }: Mixin): boolean => !!record?.rules.size;

/** They are needed before any member is copied, so the mixins' layers are added to a copy of the class's. */
export function rulesInForce(record: ClassRecord, { fillers, mixins, rules: own }: ParsedSpec): Rules {
  if (own.size === 0 && !fillers.some(bringsRules) && !mixins.some(bringsRules)) return record.rules;
  const trial = { ...record, layers: new Map(record.layers) };
  const rules = new Map<Key, Declared<Rule>>();
  record.rules.forEach((rule, key) => rules.set(key, declared(key, rule, record.layers)));
  for (const mixin of [...fillers, ...mixins]) {
    if (!mixin.record) continue;
    const layers = layersAt(mixin.holder!);
    addLayers(trial, layers.values(), roleOf(mixin));
    mixin.record.rules.forEach((rule, key) => {
      const offered = { ...declared(key, rule, layers), lender: mixin.id };
      if (wins(trial, mixin, offered, rules.get(key))) rules.set(key, offered);
    });
  }
  return new Map([...[...rules].map(([key, { item }]) => [key, item] as const), ...own]);
}

/** A record holds rules without their layers, so this looks for the strongest that wrote the rule. */
function declared(key: Key, rule: Rule, layers: Layers): Declared<Rule> {
  const writer = byStrength(layers.values()).findLast(
    (layer) => bringsMembers(layer) && ownRecord(layer.holder)?.blueprint?.rules.get(key) === rule,
  );
  return { item: rule, from: writer?.id ?? layers };
}
