import { chromium, type Page } from '@playwright/test';
import { startWebHost } from '../../testing/releases/web-host.ts';
import { findLightestChromium } from '../tooling/chromium.js';
import { duskFile, type Studio } from './figure.ts';

/** For the last frame and the thumbnails to arrive. */
const SETTLE_MILLISECONDS = 4000;

/** The window with the sample picture open, once `use` has been at it. */
export async function screenshot(
  studio: Studio,
  use: (page: Page) => Promise<void>,
): Promise<Buffer> {
  const host = await startWebHost(studio.folder, [await duskFile(studio, 1200)]);
  const browser = await chromium.launch({ executablePath: findLightestChromium() });
  try {
    const page = await browser.newPage({ viewport: { width: 1280, height: 800 } });
    await page.goto(host.url);
    await page.getByRole('heading', { name: 'Dusk.png' }).waitFor();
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
