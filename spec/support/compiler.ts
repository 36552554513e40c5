import { expect } from 'chai';
import { mkdirSync, symlinkSync } from 'node:fs';
import { basename, join } from 'node:path';
import { node, project, ROOT } from './project';

/** CI sets TSC to try other versions of TypeScript. */
const TSC = process.env.TSC ?? require.resolve('typescript/bin/tsc');

const SCHEMA_LIBRARIES = ['zod', 'valibot', 'arktype'];

export const compilerVersion = () => require(join(TSC, '../../package.json')).version;

/**
 * Compiles many projects in one process, which starts once and reads each library once. They stay separate programs.
 * Returns a function that gives a project's errors, as text, and its count of instantiations.
 */
export function compileEach(folders) {
  const { stdout, stderr } = node([TSC, '--build', '--verbose', '--extendedDiagnostics', ...folders]);
  const sections = stdout.split(/^.*Building project /m).slice(1);
  return (folder) => {
    const section = sections.find((text) => text.split('\n')[0].includes(basename(folder)));
    expect(section, `${folder} was not compiled:\n${stdout}${stderr}`).to.be.a('string');
    // A compiler that crashes prints no count.
    const [, count] = /^Instantiations:\s*(\d+)/m.exec(section) ?? expect.fail(section + stderr);
    return { errors: section.match(/^.*error TS.*\n( .*\n)*/gm)?.join('') ?? '', instantiations: Number(count) };
  };
}

/** A strict project of these files, which sees classwright and the schema libraries as dependencies. */
export function typedProject(files, options = {}, references = []) {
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
  const config = { compilerOptions, references: references.map((path) => ({ path })) };
  const folder = project({ ...files, 'tsconfig.json': JSON.stringify(config) });
  mkdirSync(join(folder, 'node_modules'), { recursive: true });
  for (const name of SCHEMA_LIBRARIES) {
    symlinkSync(join(ROOT, 'node_modules', name), join(folder, 'node_modules', name), 'junction');
  }
  return folder;
}
