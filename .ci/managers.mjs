// The package managers that are installed in .ci/, and the settings that they need here.
import { readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { run, scratch } from './scratch.mjs';

export function commandOf(name, bin) {
  const home = resolve('.ci/node_modules', name);
  return join(home, JSON.parse(readFileSync(join(home, 'package.json'), 'utf8')).bin[bin]);
}

// Under CI=true, pnpm and yarn refuse to change a lockfile, which is just what a porter asks of them.
delete process.env.CI;
Object.assign(process.env, {
  npm_config_loglevel: 'error',
  // yarn 4 does not read npm's settings.
  YARN_NPM_REGISTRY_SERVER: run('.', 'npm', 'config', 'get', 'registry').trim(),
  YARN_ENABLE_IMMUTABLE_INSTALLS: 'false',
  YARN_ENABLE_TELEMETRY: 'false',
  // It keeps a tarball by name and version, and would go on with that of an earlier run.
  YARN_CACHE_FOLDER: join(scratch, 'yarn-cache'),
});
