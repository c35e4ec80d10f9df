import { basename } from 'node:path';
import { chromium, type Page } from '@playwright/test';
import { startWebHost } from '../../testing/releases/web-host.ts';
import { findLightestChromium } from '../tooling/chromium.js';
import { duskFile, type Studio } from './figure.ts';

/** For the last frame and the thumbnails to arrive. */
const SETTLE_MILLISECONDS = 4000;

/** The window with a picture open, the sample one by default, once `use` has been at it. */
export async function screenshot(
  studio: Studio,
  use: (page: Page) => Promise<void>,
  picture?: string,
): Promise<Buffer> {
  const path = picture ?? (await duskFile(studio, 1200));
  const host = await startWebHost(studio.folder, [path]);
  const browser = await chromium.launch({ executablePath: findLightestChromium() });
  try {
    const page = await browser.newPage({ viewport: { width: 1280, height: 800 } });
    await page.goto(host.url);
    await page.getByRole('heading', { name: basename(path) }).waitFor();
    await use(page);
    await page.waitForTimeout(SETTLE_MILLISECONDS);
    return await page.screenshot();
  } finally {
    await browser.close();
    await host.stop();
  }
}

export async function typeValue(page: Page, slider: string, text: string): Promise<void> {
  const field = page.getByRole('textbox', { name: `${slider} value`, exact: true });
  await field.fill(text);
  await field.press('Enter');
}
