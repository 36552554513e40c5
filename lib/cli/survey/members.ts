// A class's members as `describe` gives them, corrected for what class-plus has copied.
import { chainOf, describeClass, type Constructor, type Namer } from '../../core';
import type { MemberDescription } from '../../types/description';
import type { ClassReport } from '../report';
import { authorsOf, classPlusMixinsOf, offeredTo } from './class-plus';
import { nameByFile } from './names';
import { sharedDefaultIn } from './remarks';

const TAG = /\0(\d+)\0/g;

/** Two classes may have one name, so `describe` is given a tag for each, which leads back to the class itself. */
class Tags {
  private readonly sources: object[] = [];
  private readonly names = new Map<object, string>();

  readonly tagOf: Namer = (source, place) => {
    const fullPlace = place?.replace(TAG, (tag) => this.nameOf(this.sourceOf(tag)));
    if (!this.names.has(source)) this.names.set(source, nameByFile(source, fullPlace));
    return `\0${this.sources.push(source) - 1}\0`;
  };

  readonly sourceOf = (tag: string): object => this.sources[Number(tag.slice(1, -1))];
  readonly nameOf = (source: object): string => this.names.get(source) ?? nameByFile(source);
}

export function membersIn(made: Constructor): {
  members: MemberDescription[];
  sharedDefaults: ClassReport['warnings'];
} {
  const { tagOf, sourceOf, nameOf } = new Tags();
  const described = describeClass(made, tagOf);
  const classPlusClasses = chainOf(made.prototype)
    .map((prototype): object => prototype.constructor)
    .filter((type) => classPlusMixinsOf(type).length > 0);

  const members: MemberDescription[] = [];
  const sharedDefaults: ClassReport['warnings'] = [];
  for (const { name, kind, from, hides, combines } of described.members) {
    const authors = [from, ...hides].flatMap((tag) => authorsOf(sourceOf(tag), name));
    if (authors.length === 0) continue;
    const [author, ...hidden] = new Set([...authors, ...classPlusClasses.flatMap((type) => offeredTo(type, name))]);
    const parts = combines && { combines: combines.map(sourceOf).map(nameOf) };
    members.push({ name, kind, from: nameOf(author), hides: hidden.map(nameOf), ...parts });

    const warning = described.warnings.find(({ message }) => message.startsWith(`${name} of ${from} `));
    if (warning) {
      sharedDefaults.push(
        sharedDefaultIn(
          author,
          name,
          warning.message.replace(from, () => nameOf(author)),
        ),
      );
    }
  }
  return { members, sharedDefaults };
}
