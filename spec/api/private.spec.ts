import { expect } from 'chai';
import Class from 'classwright';
import { fails } from '../support/refuses';

describe('Class.private', () => {
  it('keeps state for each instance, out of reach', () => {
    const state = Class.private((diary) => ({ pages: [diary.title] }));
    const Diary = Class.create({
      title: 'Log',
      write(page) {
        return state(this).pages.push(page);
      },
    });
    const [mine, yours] = [new Diary(), Object.freeze(new Diary())];
    expect([mine.write('a'), mine.write('b'), yours.write('c'), state(yours).pages, Reflect.ownKeys(mine)]).to.eql([
      2,
      3,
      2,
      ['Log', 'c'],
      [],
    ]);
  });

  it('starts as an empty object, apart from any other state', () => {
    const [owner, first, second] = [{}, Class.private(), Class.private()];
    first(owner).mark = 1;
    expect([first(owner), second(owner)]).to.eql([{ mark: 1 }, {}]);
  });

  it('needs a function, and then an object', () => {
    fails(() => Class.private({ pages: [] }), 'ARGUMENT', 'Class.private: the state is an object', 'a function');
    fails(() => Class.private()(undefined), 'ARGUMENT', 'the owner is undefined', 'the instance');
  });
});
