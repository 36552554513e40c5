// A class's members as `describe` gives them, corrected for what class-plus has copied.
import { chainOf, describeClass, type Constructor } from '../../../core';
import type { MemberDescription } from '../../../types/description';
import type { ClassReport } from '../../shared/report';
import { sharedDefaultIn } from '../findings/placed';
import { authorsOf, classPlusMixinsOf, offeredTo } from './class-plus';
import { Tags } from './tags';

export function membersIn(made: Constructor): Pick<ClassReport, 'members' | 'warnings'> {
  const { tagOf, sourceOf, nameOf } = new Tags();
  const described = describeClass(made, tagOf);
  const classPlusClasses = chainOf(made.prototype)
    .map((prototype): object => prototype.constructor)
    .filter((type) => classPlusMixinsOf(type).length > 0);

  const members: MemberDescription[] = [];
  const warnings: ClassReport['warnings'] = [];
  for (const { name, kind, from, hides, combines } of described.members) {
    const authors = [from, ...hides].flatMap((tag) => authorsOf(sourceOf(tag), name));
    if (authors.length === 0) continue;
    const [author, ...hidden] = new Set([...authors, ...classPlusClasses.flatMap((type) => offeredTo(type, name))]);
    const parts = combines && { combines: combines.map(sourceOf).map(nameOf) };
    members.push({ name, kind, from: nameOf(author), hides: hidden.map(nameOf), ...parts });

    const warning = described.warnings.find(({ message }) => message.startsWith(`${name} of ${from} `));
    const message = warning?.message.replace(from, () => nameOf(author));
    if (message) warnings.push(sharedDefaultIn(author, name, message));
  }
  return { members, warnings };
}
