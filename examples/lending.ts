// A lending library, in which each field is declared once. Run it with `npx ts-node examples/lending.ts`.
/* eslint @typescript-eslint/no-empty-object-type: ['error', { allowInterfaces: 'with-single-extends' }] */
import Class, { type Decorator, type InstanceOf } from 'classwright';
import { z } from 'zod';

const DAY = 24 * 60 * 60 * 1000;
const dayOf = (date: Date) => date.toISOString().slice(0, 10);

// This mixin needs an `id` of its class, and the compiler holds each class to that.
const Labelled = Class.mixin<{ id: number }>()({
  prefix: '#',
  label() {
    return this.prefix + String(this.id).padStart(3, '0');
  },
});

const Entry = Class.create({
  mixins: [Labelled],
  __properties: { id: { option: true, type: 'number', readonly: true } },
});

const Member = Class.create({
  __name: 'Member',
  __parent: Entry,
  __properties: {
    mail: { option: true, schema: z.email() },
    plan: { option: true, schema: z.enum(['basic', 'plus']).default('basic') },
    phone: { option: true, type: 'string', value: null },
  },
  prefix: 'M',
  get loanDays() {
    return this.plan === 'plus' ? 28 : 14;
  },
});
interface Member extends InstanceOf<typeof Member> {}

const Book = Class.create({
  __name: 'Book',
  __parent: Entry,
  __events: Class.events<{ available: [] }>(),
  __properties: {
    title: { option: true, schema: z.string().trim().min(1) },
    loan: {
      value: null as Loan | null,
      changed(loan: Loan | null) {
        if (!loan) this.emit('available');
      },
    },
  },
  prefix: 'B',
  lendTo(member: Member, from: Date | string) {
    return (this.loan = new Loan({ book: this, member, from }));
  },
});
interface Book extends InstanceOf<typeof Book> {}

const Loan = Class.create({
  __name: 'Loan',
  __properties: {
    book: { option: true, type: Book, readonly: true },
    member: { option: true, type: Member, readonly: true },
    from: { option: true, type: Date, readonly: true },
    renewals: 0,
  },
  get due() {
    return new Date(this.from.getTime() + (this.renewals + 1) * this.member.loanDays * DAY);
  },
  renew() {
    this.renewals += 1;
    return this;
  },
  end() {
    this.book.loan = null;
  },
});
interface Loan extends InstanceOf<typeof Loan> {}

const Catalogue = Class.mixin({
  __properties: { books: { option: true, factory: (): Book[] => [] } },
  async open() {
    this.emit('notice', `${this.books.length} book on the shelves`);
  },
  async close() {
    this.emit('notice', `${this.books.filter((book) => book.loan).length} out on loan`);
  },
});

const announced: Decorator = (name, method) =>
  function (...args) {
    this.emit('notice', `${name}:`);
    return method.apply(this, args);
  };

// The catalogue opens before the doors do, and closes after them.
const Branch = Class.create({
  mixins: [Catalogue],
  decorators: [announced],
  __combine: { open: 'each', close: 'reverse' },
  __properties: { town: { option: true, type: String } },
  open() {
    this.emit('notice', `${this.town} unlocks its doors`);
  },
  close() {
    this.emit('notice', `${this.town} locks its doors`);
  },
});

async function main() {
  const ann = new Member({ id: 7, mail: 'ann@example.org', plan: 'plus' });
  const atlas = new Book({ id: 42, title: ' An Atlas of Rivers ' });
  const branch = new Branch({ town: 'Ely', books: [atlas] }).on('notice', console.log);
  atlas.on('available', () => console.log(`${atlas.title} is back`));

  await branch.open();
  const loan = atlas.lendTo(ann, '2030-03-01').renew();
  console.log(`${ann.label()} (phone: ${ann.phone ?? 'none'}) has ${atlas.label()} until ${dayOf(loan.due)}`);
  try {
    ann.mail = 'ann';
  } catch (error) {
    if (!(error instanceof Class.ClassError)) throw error;
    console.log(`${error.code}, so the address is still ${ann.mail}`);
  }
  loan.end();
  await branch.close();
}

main();
