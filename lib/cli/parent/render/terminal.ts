export const WIDTH = 100;
const STYLES = { bold: 1, dim: 2, green: 32, yellow: 33, cyan: 36, magenta: 35 };

export type Paint = (style: keyof typeof STYLES, text: string) => string;

export function painter(colour: boolean): Paint {
  return (style, text) => (colour ? `\x1b[${STYLES[style]}m${text}\x1b[0m` : text);
}

/** What a terminal would obey: control codes, line separators, and the marks that turn text round. */
export const UNPRINTABLE = /[\p{Cc}\p{Bidi_Control}\u2028\u2029]/gu;

/** Names are the user's text, and must reach the terminal as text. */
export function printable(text: string): string {
  return text.replace(UNPRINTABLE, (character) => unicodeEscape(character).replace('u00', 'x'));
}

export function unicodeEscape(character: string): string {
  return `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
}

export function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? '' : noun.endsWith('s') ? 'es' : 's'}`;
}

/** Words in as few lines as will hold them, two spaces apart. */
export function wrapped(words: string[], width: number): string[] {
  const lines: string[] = [];
  for (const word of words) {
    const last = lines.length - 1;
    if (last >= 0 && lines[last].length + word.length + 2 <= width) lines[last] += `  ${word}`;
    else lines.push(word);
  }
  return lines;
}
