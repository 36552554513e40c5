// A user of the other cases, who sees only their declaration files.
import Class from 'classwright';
import 'classwright/aoop';
import 'classwright/compose-class';
import 'classwright/mics';
import 'classwright/split';
import { Bee, Hive } from '../composition';
import { ClockRadio } from '../events';
import { exact } from '../exact';
import { Flight, Staircase } from '../inheritance';
import { Box, Kite, Stunt } from '../members';
import { Mailer } from '../combine';
import { Camera, Scanner } from '../promisify';
import { Angle, Span } from '../self-reference';
import { Baker, Batch, Kitchen, Loaf, Oven, Shop } from '../fields';
import { Keyed, Logged, Saved } from '../mixins';
import '../generic';
import '../legacy';
import '../ordinary';
import '../ways-round';

exact<number>()(new Angle(1).double().mirror.turns);
exact<number>()(new Span(1).join(new Span(2)).days);
exact<number>()(new Mailer().defaults.retry.times);
exact<Promise<{ page: Date }>>()(new Scanner().peek());
exact<number>()(new Kite('red').tug(1).height);
exact<number>()(new Stunt('red').tug(1).loop());
exact<number>()(Stunt.launch('red').loop());
exact<bigint>()(new Box().tail());
exact<number>()(new Flight(1).open('all'));
exact<Promise<number>>()(new Staircase(1).fill());
exact<Promise<string>>()(new Camera().shoot(1));
exact<Set<number>>()(new Hive('heath').cells);
exact<number>()(new Bee().attack());
new ClockRadio().on('snooze', (minutes) => exact<number>()(minutes));

exact<Date | null>()(new Oven().since);
exact<number | undefined>()(new Kitchen().oven?.degrees);
exact<Date>()(Baker.apprentice(1).born);
exact<string>()(new Batch({ grams: 1, cents: 1, paper: '' }).label());
exact<number>()(new Shop().branch().sell().cents);
exact<string>()(new Saved({ level: 1 }).store().log('').key());
const Local = Class.create({ __parent: Loaf, mixins: [Logged, Keyed], id: 1, save() {} });
exact<number>()(new Local({ grams: 1, level: 1 }).log('').store().grams);
// @ts-expect-error the mixin's level is missing
new Local({ grams: 1 });
// @ts-expect-error it has no id
Class.create({ mixins: [Keyed], save() {} });
