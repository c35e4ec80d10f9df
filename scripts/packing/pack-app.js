import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'electron-builder';
import { ROOT } from '../tooling/run.js';
import { iconFrom } from './icon.js';
import { signingFor } from './signing.js';

/**
 * Packs the built checkout for this machine's architecture, which is the one that its addons have.
 * @param {{ targets?: string[], config?: import('electron-builder').Configuration }} [changes]
 */
export async function packApp({ targets = ['dmg', 'zip'], config } = {}) {
  writeFileSync(join(ROOT, 'build/icon.icns'), await iconFrom(join(ROOT, 'assets/icon.svg')));
  await build({
    projectDir: ROOT,
    mac: targets.map((target) => `${target}:${process.arch}`),
    publish: 'never',
    config: { mac: signingFor(process.env), ...config },
  });
}
