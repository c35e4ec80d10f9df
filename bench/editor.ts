import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync } from 'node:fs';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { COMMAND } from './benchmark.ts';
import { launchBrowser, type Browser } from './browser.ts';

interface Sitting {
  readonly scratch: string;
  readonly files: readonly string[];
  /** A script that runs in the page before the editor does. */
  readonly recorder: string;
}

/** The built editor in the web host, at 1440 × 900 at 2×, with Chromium on the engine's cores. */
export async function withEditor<Result>(
  { scratch, files, recorder }: Sitting,
  use: (browser: Browser) => Promise<Result>,
): Promise<Result> {
  const folder = mkdtempSync(join(scratch, 'editor-'));
  const command = [COMMAND, '--web', '--no-open', '--port', '0', ...files];
  const env = { ...process.env, TINTYPE_DATA_DIR: join(folder, 'data') };
  const host = spawn(process.execPath, command, { env, stdio: ['ignore', 'pipe', 'inherit'] });
  let browser: Browser | undefined;
  try {
    const [url] = (await once(createInterface(host.stdout), 'line')) as [string];
    browser = await launchBrowser(join(folder, 'browser'));
    const screen = { width: 1440, height: 900, deviceScaleFactor: 2, mobile: false };
    await browser.send('Emulation.setDeviceMetricsOverride', screen);
    await browser.send('Page.enable', {});
    await browser.send('Page.addScriptToEvaluateOnNewDocument', { source: recorder });
    await browser.send('Page.navigate', { url });
    return await use(browser);
  } finally {
    await browser?.close();
    if (host.kill()) await once(host, 'exit');
  }
}
