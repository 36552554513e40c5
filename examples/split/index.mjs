// A class whose header is in interface/ and whose methods are in src/.
import { load } from 'classwright/split';

const { Ledger } = await load(new URL('.', import.meta.url));

const ledger = new Ledger('EUR');
ledger.record('float', 5000);
ledger.record('stamps', -1275);
console.log(ledger.statement());
