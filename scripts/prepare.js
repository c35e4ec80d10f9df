// npm runs this before it packs Tintype, or installs it from git. It also does after an install
// in the checkout itself, where `npm start` and `npm test` build for themselves.

import { resolve } from 'node:path';
import { ROOT } from './tooling/run.js';
import { setUp } from './tooling/set-up.js';

const { INIT_CWD = '', npm_command: command } = process.env;
const isOwnInstall =
  resolve(INIT_CWD) === resolve(ROOT) && command !== 'pack' && command !== 'publish';

if (!isOwnInstall) setUp();
