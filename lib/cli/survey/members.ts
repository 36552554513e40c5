// A class's members as `describe` gives them, corrected for what class-plus has copied.
import { describeClass, type Constructor, type Namer } from '../../core';
import type { MemberDescription } from '../../types/description';
import type { ClassReport } from '../report';
import { authorsOf } from './class-plus';
import { nameByFile } from './names';
import { sharedDefaultIn } from './remarks';

const TAG = /\0(\d+)\0/g;

export function membersIn(made: Constructor): {
  members: MemberDescription[];
  sharedDefaults: ClassReport['warnings'];
} {
  // Two classes may have one name, so `describe` is given a tag for each, which leads back to the class itself.
  const tagged: { source: object; name: string }[] = [];
  const untag = (text: string) => text.replace(TAG, (_, index) => tagged[index].name);
  const tagOf: Namer = (source, place) =>
    `\0${tagged.push({ source, name: nameByFile(source, place && untag(place)) }) - 1}\0`;
  const { members, warnings } = describeClass(made, tagOf);

  function authorsBehind(tag: string, member: string): typeof tagged {
    const named = tagged[Number(tag.slice(1, -1))];
    return authorsOf(named.source, member).map((source) =>
      source === named.source ? named : { source, name: nameByFile(source) },
    );
  }

  return {
    members: members.flatMap(({ name, kind, from, hides }) => {
      const [author, ...hidden] = [from, ...hides].flatMap((tag) => authorsBehind(tag, name));
      const others = new Map(
        hidden.filter(({ source }) => source !== author.source).map((each) => [each.source, each.name]),
      );
      return author ? { name, kind, from: author.name, hides: [...others.values()] } : [];
    }),
    sharedDefaults: warnings.flatMap(({ code, message }) => {
      const [, key, tag, rest] = (code === 'shared-default' && /^([^]*) of (\0\d+\0)([^\0]*)$/.exec(message)) || [];
      const [author] = tag ? authorsBehind(tag, key) : [];
      return author ? sharedDefaultIn(author.source, key, `${key} of ${author.name}${rest}`) : [];
    }),
  };
}
