import { isBuiltIn } from './source';
import { tagOf, type Method } from './values';

/** The `Date` of any realm. Under fake timers, the global one is no built-in. */
export function isDateClass(type: Method): boolean {
  return (type as unknown) === Date || (type.name === 'Date' && isBuiltIn(type));
}

export function isValidDate(value: unknown): value is Date {
  return tagOf(value) === 'Date' && !Number.isNaN(Number(value));
}

const DAY = 86_400_000;

/**
 * JavaScript reads the 30th of February as a day in March. A number in the text is its day if a 15 in its place moves the
 * date by the difference. The 15th is in the same month in every zone, so it also tells which month that is.
 */
export function namesRealDay(text: string, date: Date): boolean {
  return [...text.matchAll(/(?<=(?<![\d:])0*)(29|30|31)(?![\d:])/g)].every(({ 0: day, index }) => {
    const middle = new Date(`${text.slice(0, index)}15${text.slice(index + 2)}`);
    const isDay = Math.round((+date - +middle) / DAY) === +day - 15;
    return !isDay || new Date(middle.setUTCDate(+day)).getUTCDate() === +day;
  });
}
