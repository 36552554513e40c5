// The same for models.
import Class from 'classwright';
import { all, exact } from '../exact.js';
import { Bill, Branch, Folder, Gauge, Money, Point, Post, Secure, Stay, Tip } from '../model-classes.mjs';
import { Defaults, Line, Order, Settings, Ticket } from '../model-fields.mjs';
import { Ark, Quiet, Valibot, Zod } from '../model-schemas.mjs';

const ticket = new Ticket({ title: 'a', size: 's', rank: '2' });
exact<['open' | 'closed', Date | null, ('bug' | 'idea')[], number]>()(all(ticket.state, ticket.due, ticket.labels, ticket.width));
exact<[unknown, Record<string, unknown>, string[]]>()(all(new Defaults().anything, new Defaults().notes, new Defaults().sizes));
exact<number>()(Class.update(new Order({ lines: [{ sku: 'a' }, new Line({ sku: 'b' })] }), { gift: null }).lines[0].twice());
exact<number>()(new Settings({} as Record<string, string | undefined>).PORT);
for (const Made of [Ark, Valibot, Zod]) exact<number>()(new Made({ name: 'a', count: '1', tags: [] }).count);
exact<[number, number, string]>()(all(new Point().flipped.me.copy().x, Point.unit().size, new Gauge().label));
exact<['test' | 'live', string, Date]>()(all(new Secure().mode, new Secure().self().key, new Post({ title: 'a' }).at));
exact<[Money, Money]>()(all(new Tip({ to: 'a' }).plus(new Money({ cents: 1 })), new Bill({ total: { cents: 1 } }).total));
exact<Folder[]>()(new Folder({ name: 'a', folders: [{ name: 'b' }] }).folders);
exact<Quiet | undefined>()(Quiet['~standard'].types?.output);
// @ts-expect-error readonly
ticket.opened = new Date();
// @ts-expect-error a getter is no field
new Point({ size: 1 });
// @ts-expect-error a nested field is missing
new Order({ lines: [{}] });

const Booking = Class.model({
  __parent: Stay, until: 9, guest: String,
  __check(refuse) {
    refuse('from');
    // @ts-expect-error no such field
    refuse('form');
  },
});
exact<number>()(new Booking({ from: 1, guest: 'a' }).nights);
// @ts-expect-error the default is not in the enum
Class.model({ __parent: Ticket, state: 'lost' });

// The declaration file has cut these cycles. `Money` and `Folder` are native classes, and stay exact.
exact<Record<string, unknown>[]>()(new Branch({ name: 'a' }).twigs);
new Point().copy().misspelt;
// @ts-expect-error no such member
new Money({ cents: 1 }).clear().misspelt;
