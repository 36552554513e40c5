// Leads from the names in a description back to the classes and mixins themselves.
import { describeClass, factoryOf, isConstructor, nameOf, type Namer } from '../../../core';
import { nameByFile } from './names';

const TAG = /\0(\d+)\0/g;

/** Two classes may have one name, so `describe` is given a tag for each, which leads back to the class itself. */
export class Tags {
  private readonly sources: object[] = [];
  private readonly names = new Map<object, string>();

  readonly tagOf: Namer = (source, place) => {
    const fullPlace = place?.replace(TAG, (tag) => this.nameOf(this.sourceOf(tag)));
    // The class that a class factory returns is given the factory as its place. With no name, it goes by the factory's.
    const isNamedByFactory =
      !!place && /^\0\d+\0$/.test(place) && factoryOf(this.sourceOf(place)) && !nameOf(source, '');
    if (!this.names.has(source)) this.names.set(source, isNamedByFactory ? fullPlace! : nameByFile(source, fullPlace));
    return `\0${this.sources.push(source) - 1}\0`;
  };

  readonly sourceOf = (tag: string): object => this.sources[Number(tag.slice(1, -1))];
  readonly nameOf = (source: object): string => this.names.get(source) ?? nameByFile(source);
}

/** For each member of a class: who declares it, strongest first. */
export function authorshipIn(made: object) {
  const { tagOf, sourceOf, nameOf } = new Tags();
  const authorOf = (tag: string) => ({ source: sourceOf(tag), name: nameOf(sourceOf(tag)) });
  const members = isConstructor(made) ? describeClass(made, tagOf).members : [];
  return new Map(members.map((each) => [each.name, { ...each, authors: [each.from, ...each.hides].map(authorOf) }]));
}
