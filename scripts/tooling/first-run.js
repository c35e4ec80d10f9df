import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT, run } from './run.js';
import { TO_STDERR, setUp } from './set-up.js';

/** Builds a checkout or an installed package. Exits if it cannot. */
export function buildOnFirstRun() {
  // npm leaves the lock file out of a package.
  if (existsSync(join(ROOT, 'package-lock.json'))) setUp();
  else if (!run(['npm', 'run', '--silent', 'finish-install'], TO_STDERR)) process.exit(1);
}
