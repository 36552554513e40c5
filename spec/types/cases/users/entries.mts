// The same for the entry points as ES modules.
import 'classwright';
import 'classwright/aoop';
import 'classwright/compose-class';
import 'classwright/mics';
import 'classwright/split';
import { Sledge } from '../entries.mjs';
import { exact } from '../exact.js';

exact<number>()(new Sledge(1).load + Sledge.runners);
