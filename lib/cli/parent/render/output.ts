// Standard output and standard error.
import { fstatSync, writeFileSync } from 'node:fs';
import { WriteStream } from 'node:tty';
import { printable } from './terminal';

export function write(text: string): void {
  try {
    // To a file, the stream would drop without a word what a disk that is nearly full has no room for.
    if (fstatSync(1).isFile()) writeFileSync(1, text);
    else process.stdout.write(text);
  } catch (error) {
    failToWrite(error as Error);
  }
}

export function complain(message: string): void {
  process.stderr.write(`classwright: ${printable(message)}\n`);
}

/** Standard error may be what fails, and saying so would fail again. */
let hasFailed = false;

function failToWrite({ code, message }: NodeJS.ErrnoException): void {
  // `classwright inspect … | head` closes the pipe early, which is no fault.
  if (code === 'EPIPE' || hasFailed) return;
  hasFailed = true;
  process.exitCode = 2;
  complain(`the report cannot be written: ${message}`);
}

for (const stream of [process.stdout, process.stderr]) stream.on('error', failToWrite);

/** As Node's `console` decides it, by `FORCE_COLOR`, `NO_COLOR`, `TERM` and the like. */
export function hasColour(): boolean {
  return (process.stdout.isTTY || 'FORCE_COLOR' in process.env) && WriteStream.prototype.hasColors();
}

/** Replaces the line of progress, on a terminal. With no text, it clears it. */
export function showProgress(text = ''): void {
  const { isTTY, columns } = process.stderr;
  // A line that wrapped could not be taken back.
  if (isTTY && process.env.TERM !== 'dumb') {
    process.stderr.write(`\x1b[K${printable(text).slice(0, (columns || 80) - 1)}\r`);
  }
}
