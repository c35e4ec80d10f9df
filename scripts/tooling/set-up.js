import { fail, run } from './run.js';
import { whenChanged } from './stamps.js';
import { toolchainAdvice } from './toolchain.js';

/** Takes a fresh clone to a built one, redoing only what is out of date. Exits if it cannot. */
export function setUp() {
  // These are the releases in which `require` loads modules, as our dependencies expect.
  if (!process.features.require_module) {
    fail(`Tintype needs Node 20.19, or 22.12 or later, and this is ${process.version}.`);
  }
  const advice = toolchainAdvice();
  if (advice) fail(advice);

  const step = {
    name: 'install',
    inputs: ['package-lock.json'],
    output: 'node_modules/.package-lock.json',
  };
  const installed = whenChanged(step, () => {
    console.error('Installing packages…');
    // Under another npm command, its flags reach this one through the environment.
    const plainly = ['--no-global', '--no-dry-run', '--no-audit', '--no-fund'];
    return run(['npm', 'install', '--include=dev', '--no-save', ...plainly], TO_STDERR);
  });
  if (!installed) fail('The packages could not be installed; npm says why above.');
  if (!run([process.execPath, 'scripts/build.js'], TO_STDERR)) fail('The build failed.');
}

/**
 * Keeps stdout for the address that the web host prints.
 * @type {import('node:child_process').SpawnSyncOptions}
 */
export const TO_STDERR = { stdio: ['inherit', process.stderr, 'inherit'] };
