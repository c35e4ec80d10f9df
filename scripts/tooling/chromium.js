import { homedir } from 'node:os';
import { findProgram } from './run.js';

const COMMANDS = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable'];
const MAC_APPS = ['Google Chrome', 'Chromium', 'Microsoft Edge', 'Brave Browser'];

export const CHROMIUM_ADVICE =
  'The interface tests need Chrome or Chromium. Install one (macOS: brew install --cask ' +
  'google-chrome; Debian: sudo apt install chromium), or set TINTYPE_CHROMIUM to its path.';

/** @returns {string | undefined} */
export function findChromium() {
  const chosen = process.env['TINTYPE_CHROMIUM'];
  if (chosen) return findProgram([chosen]);
  const apps = ['', homedir()].flatMap((base) =>
    MAC_APPS.map((app) => `${base}/Applications/${app}.app/Contents/MacOS/${app}`),
  );
  return findProgram([...COMMANDS, ...apps]);
}

/**
 * With no window of its own to draw, the shell starts a page sooner. It cannot grant a camera.
 * @returns {string | undefined}
 */
export function findLightestChromium() {
  const shell = process.env['TINTYPE_CHROMIUM'] ? [] : ['chromium-headless-shell'];
  return findProgram(shell) ?? findChromium();
}
