// Runs the built command on a folder of given files. Each run starts two processes, so specs share runs where they can.
import { expect } from 'chai';
import { join } from 'node:path';
import { node, project, ROOT } from '../support/project';

export const COMMAND = join(ROOT, require('../../package.json').bin.classwright);

/** No file runs out of time because the machine is busy. A later `--timeout` overrides this one. */
export const INSPECT = [COMMAND, 'inspect', '--timeout', '600'];

export const inspectIn = (cwd, args) => node([...INSPECT, ...args], { cwd, maxBuffer: 2 ** 27 });
export const inspect = (files, ...args) => inspectIn(project(files), args);

export function reportOf(files, ...args) {
  const { stdout, stderr, status } = inspect(files, '--json', ...args);
  expect(status, stderr).to.equal(0);
  return JSON.parse(stdout);
}

/** A result that several specs read, worked out for the first that asks. */
export function shared(work) {
  let result;
  return () => (result ??= work());
}

/** One `--json` run for several specs: its reports, and the lines on standard error, by file. */
export function sharedRun(files, ...args) {
  return shared(() => {
    const { stdout, stderr, status } = inspect(files, '--json', ...args);
    const reports = JSON.parse(stdout || '[]');
    return {
      status,
      stderr,
      reports,
      reportsOn: (path) => reports.filter(({ file }) => file.startsWith(path)),
      linesOn: (path) =>
        stderr.split('\n').filter((line) => line.replace(/^classwright: (note: )?/, '').startsWith(path)),
    };
  });
}

/** The same files, in a folder. */
export const under = (folder, files) =>
  Object.fromEntries(Object.entries(files).map(([name, text]) => [`${folder}/${name}`, text]));

export const placed = (findings) => findings.map(({ code, location }) => `${code} ${location}`);

/** The text of a module that exports one class. */
export const pixl = (members = '') => `module.exports = require('pixl-class').create({ ${members} });`;
