// A smoke test of the signed app. Its fuses shut out Playwright's own launcher, so this reaches
// the page by Chromium's debugging port.

import { spawn } from 'node:child_process';
import { createInterface } from 'node:readline';
import { chromium, expect, test } from '@playwright/test';
import { patchPixels, sharpOf } from '../testing/picture-files.ts';
import { expectColor } from './support/canvas.ts';

const APP = process.env['TINTYPE_APP'];

test.skip(!APP, 'TINTYPE_APP does not name a packed Tintype.app.');

test('the packed app starts, and shows the photo that it is given', async () => {
  const photo = test.info().outputPath('grey.png');
  await sharpOf(patchPixels([[120, 120, 120]])).toFile(photo);
  const app = spawn(`${APP}/Contents/MacOS/Tintype`, ['--remote-debugging-port=0', '--', photo], {
    env: { ...process.env, TINTYPE_DATA_DIR: test.info().outputPath('data') },
  });
  try {
    let address;
    for await (const line of createInterface(app.stderr)) {
      address = /DevTools listening on (\S+)/.exec(line)?.[1];
      if (address) break;
    }
    expect(address, 'the app ended before it opened its port').toBeDefined();
    app.stderr.pipe(process.stderr);
    const [context] = (await chromium.connectOverCDP(address)).contexts();
    const page = context.pages()[0] ?? (await context.waitForEvent('page'));
    await expect(page.getByTitle('Time to render the last frame')).toBeVisible({ timeout: 60_000 });
    await expectColor(page, [0.5, 0.5], [120, 120, 120]);
  } finally {
    app.kill();
  }
});
