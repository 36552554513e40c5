// The rules of `__combine` that are in force. They are inherited and mixed in as members are.
import type { Key } from '../reflect/values';
import { layersAt, ownLineage } from './ancestry';
import type { Blueprint, Rule, Rules } from './blueprint';
import { bringsMembers, type Declared, type Layers } from './layer';
import { addLayers, byStrength, type Lineage } from './lineage';
import { yields } from './origins';

/** They are needed before any member is copied, so the mixins' layers are added to a copy of the class's. */
export function rulesOf(lineage: Lineage, { fillers, mixins, rules: own }: Blueprint): Rules {
  if (own.size === 0 && ![...fillers, ...mixins].some(({ heritage }) => heritage?.rules.size)) return lineage.rules;
  const trial = { ...lineage, layers: new Map(lineage.layers) };
  const rules = new Map<Key, Declared<Rule>>();
  lineage.rules.forEach((rule, key) => rules.set(key, declared(key, rule, lineage.layers)));
  for (const mixin of [...fillers, ...mixins]) {
    if (!mixin.heritage) continue;
    const [layers, isFiller] = [layersAt(mixin.holder!), fillers.includes(mixin)];
    addLayers(trial, layers.values(), isFiller ? 'filler' : 'mixin');
    mixin.heritage.rules.forEach((rule, key) => {
      const offered = { ...declared(key, rule, layers), lender: mixin.id };
      if (isFiller ? !rules.has(key) : !yields(trial, offered, rules.get(key), mixin.id)) rules.set(key, offered);
    });
  }
  return new Map([...[...rules].map(([key, { item }]) => [key, item] as const), ...own]);
}

/** A record holds rules without their layers, so this looks for the strongest that wrote the rule. */
function declared(key: Key, rule: Rule, layers: Layers): Declared<Rule> {
  const writer = byStrength(layers.values()).findLast(
    (layer) => bringsMembers(layer) && ownLineage(layer.holder)?.blueprint?.rules.get(key) === rule,
  );
  return { item: rule, from: writer?.id ?? layers };
}
