// Builds what an installed package lacks, when it is first run: the addons, if it was packed on
// another kind of machine, or everything, if it came from git and npm skipped its scripts. The
// work is done in a copy, so that a failure or a second run at the same time harms nothing.

import {
  cpSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  renameSync,
  rmSync,
} from 'node:fs';
import { dirname, join } from 'node:path';
import { ROOT, fail, run } from './tooling/run.js';
import { toolchainAdvice } from './tooling/toolchain.js';

const ADDONS = ['build/Release/tintype_cpu.node', 'native/metal/build/Release/tintype_metal.node'];

const advice = toolchainAdvice();
if (advice) fail(advice);

const copy = makeCopy();
process.on('exit', () => rmSync(copy, { recursive: true, force: true }));
// The compiler gets the same signal, and its failure ends this script by way of the line above.
process.on('SIGINT', () => undefined);

console.error('Building Tintype for this machine. It takes a few minutes, once.');
const built = existsSync(join(ROOT, 'dist'))
  ? run([process.execPath, 'scripts/build-native.js', '--as-generated'], { cwd: copy })
  : run(['npm', 'install', '--include=dev', '--ignore-scripts', '--no-audit', '--no-fund'], {
      cwd: copy,
    }) && run([process.execPath, 'scripts/build.js'], { cwd: copy });
if (!built) fail('The build failed.');

for (const addon of ADDONS) adopt(addon);
for (const folder of ['native/cpu/generated', 'dist'])
  if (!existsSync(join(ROOT, folder))) adopt(folder);

/** Inside the package, from where Node finds its dependencies. */
function makeCopy() {
  const names = readdirSync(ROOT).filter((name) => !/^(\.|node_modules$|build$)/.test(name));
  try {
    const folder = mkdtempSync(join(ROOT, '.building-'));
    for (const name of names) cpSync(join(ROOT, name), join(folder, name), { recursive: true });
    return folder;
  } catch {
    return fail(
      `Tintype cannot write to ${ROOT} to build itself: run "tintype doctor" once as its owner.`,
    );
  }
}

/** @param {string} path */
function adopt(path) {
  if (!existsSync(join(copy, path))) return;
  mkdirSync(dirname(join(ROOT, path)), { recursive: true });
  renameSync(join(copy, path), join(ROOT, path));
}
