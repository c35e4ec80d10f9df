import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { loadCpuAddon } from './cpu-addon.ts';

const ROOT = new URL('../../../', import.meta.url);

/**
 * Compiles the addons of a package that was packed on another kind of machine. A checkout, which
 * has a lock file, is built by its own scripts, and the Mac app has no scripts and needs none.
 */
export async function finishInstall(): Promise<void> {
  const has = (path: string): boolean => existsSync(new URL(path, ROOT));
  if (has('package-lock.json') || !has('scripts/finish-install.js')) return;
  try {
    loadCpuAddon();
  } catch {
    // By way of npm, which brings node-gyp and the user's settings for it.
    const build = spawn('npm', ['run', '--silent', 'finish-install'], {
      cwd: ROOT,
      stdio: ['ignore', process.stderr, 'inherit'],
    });
    // If this fails, so does the next attempt to load the addon, which says why.
    await once(build, 'close').catch(() => undefined);
  }
}
