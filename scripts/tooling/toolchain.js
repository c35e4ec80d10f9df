import { spawnSync } from 'node:child_process';

/**
 * Says what to install if the native addon cannot be built here.
 * @param {NodeJS.ProcessEnv} [env]
 * @param {NodeJS.Platform} [platform]
 * @returns {string | undefined}
 */
export function toolchainAdvice(env = process.env, platform = process.platform) {
  const tools = {
    'a C++ compiler': env['CXX'] || (platform === 'darwin' ? 'c++' : 'g++'),
    make: env['MAKE'] || 'make',
    'Python 3': env['PYTHON'] || 'python3',
  };
  // They are run rather than looked for, since macOS has placeholders under all three names.
  const missing = Object.entries(tools)
    .filter(
      ([, command]) => spawnSync('/bin/sh', ['-c', `${command} --version`], { env }).status !== 0,
    )
    .map(([name]) => name);
  if (missing.length === 0) return undefined;

  const remedy =
    platform === 'darwin'
      ? 'Run xcode-select --install'
      : 'On Debian or Ubuntu, run sudo apt install build-essential python3';
  return `Building Tintype needs ${new Intl.ListFormat('en-GB').format(missing)}. ${remedy}, then try again.`;
}
