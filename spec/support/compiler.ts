import { expect } from 'chai';
import { join } from 'node:path';
import { node, project, ROOT } from './project';

/** CI sets TSC to try other versions of TypeScript. */
const TSC = process.env.TSC ?? require.resolve('typescript/bin/tsc');

export const compilerVersion = () => node([TSC, '--version']).stdout.replace('Version ', '');

/** Asserts that a project compiles, and returns what the compiler printed. */
export function compile(folder, ...flags) {
  const { status, stdout, stderr } = node([TSC, '--project', folder, ...flags]);
  expect(status, stdout + stderr).to.equal(0);
  return stdout;
}

/** What the compiler says of a project that need not compile. */
export function errorsIn(folder) {
  return node([TSC, '--project', folder]).stdout;
}

/** A strict project of these files, which sees classwright as a dependency. */
export function typedProject(files, options = {}) {
  const typeRoots = [join(ROOT, 'node_modules/@types')];
  const compilerOptions = {
    target: 'es2022',
    module: 'node16',
    strict: true,
    noEmit: true,
    skipLibCheck: true,
    types: ['node'],
    typeRoots,
    ...options,
  };
  return project({ ...files, 'tsconfig.json': JSON.stringify({ compilerOptions }) });
}
