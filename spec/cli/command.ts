// Runs the built command on a folder of given files.
import { expect } from 'chai';
import { join } from 'node:path';
import { node, project, ROOT } from '../support/project';

export const COMMAND = join(ROOT, require('../../package.json').bin.classwright);

export const inspect = (files, ...args) =>
  node([COMMAND, 'inspect', ...args], { cwd: project(files), maxBuffer: 2 ** 27 });

export function reportOf(files, ...args) {
  const { stdout, stderr, status } = inspect(files, '--json', ...args);
  expect(status, stderr).to.equal(0);
  return JSON.parse(stdout);
}

/** The text of a module that exports one class. */
export const pixl = (members = '') => `module.exports = require('pixl-class').create({ ${members} });`;
