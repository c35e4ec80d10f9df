import type { Page } from '@playwright/test';
import sharp from 'sharp';
import { grabSlider, valueOf } from './support/adjustments.ts';
import {
  boxOf,
  expectColor,
  pictureOf,
  recordFrames,
  screenAt,
  stageOf,
} from './support/canvas.ts';
import { dropFile, dropPhoto } from './support/files.ts';
import { expect, test } from './support/launch.ts';
import { PATCHES, coordinates, exposed, patches, pixelAt, positionIn } from './support/pictures.ts';

test.use({ deviceScaleFactor: 2 });

const SPOT = [500, 400] as const;

/** The picture pixel at `SPOT`, once each one near it fills exactly `zoom` device pixels a side. */
async function exactPosition(page: Page, zoom: number): Promise<number[]> {
  let corner: number[] = [];
  await expect(async () => {
    const screen = await screenAt(page, ...SPOT, 20);
    corner = positionIn(pixelAt(screen, 0, 0));
    for (let step = 0; step * zoom < screen.width; step++) {
      const shown = positionIn(pixelAt(screen, step * zoom, step * zoom));
      expect(shown).toEqual(corner.map((start) => start + step));
    }
  }).toPass({ timeout: 20_000 });
  return corner;
}

test('100% is pixel for pixel, and scrolling, dragging and keys move it exactly', async ({
  page,
}) => {
  await dropPhoto(page, coordinates(3001, 2203));
  await page.keyboard.press('ControlOrMeta+1');
  const [x = 0, y = 0] = await exactPosition(page, 1);

  await page.mouse.move(...SPOT);
  await page.mouse.wheel(0, 50);
  await expect.poll(async () => (await exactPosition(page, 1))[1]).toBeGreaterThan(y);
  const [, scrolled = 0] = await exactPosition(page, 1);

  await page.keyboard.down('Space');
  await page.mouse.down();
  await page.mouse.move(SPOT[0] + 30, SPOT[1] + 20, { steps: 5 });
  await page.mouse.up();
  await page.keyboard.up('Space');
  await expect.poll(() => exactPosition(page, 1)).toEqual([x - 60, scrolled - 40]);
  await stageOf(page).press('ArrowRight');
  await expect.poll(() => exactPosition(page, 1)).toEqual([x + 60, scrolled - 40]);

  await page.keyboard.press('ControlOrMeta+=');
  await exactPosition(page, 2);
  await page.keyboard.press('ControlOrMeta+0');
  const stage = await boxOf(stageOf(page));
  await expect.poll(async () => (await boxOf(pictureOf(page))).height).toBeLessThan(stage.height);
});

test('a pinch zooms about the pointer', async ({ page }) => {
  await dropPhoto(page, coordinates(3001, 2203));
  await page.keyboard.press('ControlOrMeta+1');
  const [x = 0, y = 0] = await exactPosition(page, 1);
  await page.mouse.move(...SPOT);
  await page.keyboard.down('Control');
  await page.mouse.wheel(0, -100);
  await page.keyboard.up('Control');
  await expect(page.getByRole('button', { name: 'Zoom 128%' })).toBeVisible();
  const [left, top] = positionIn(pixelAt(await screenAt(page, ...SPOT), 0, 0));
  expect(Math.hypot(left - x, top - y)).toBeLessThan(2);
});

test('a drag starts with a small frame, and ends on the last value at full quality', async ({
  page,
}) => {
  await dropPhoto(page, patches(3000, 2200));
  const { width, height } = await boxOf(pictureOf(page));
  const frames = await recordFrames(page);
  const drag = await grabSlider(page, 'Exposure');
  await drag.moveTo(0.6, 20);
  await drag.release();

  const sizes = async () => (await frames.jsonValue()).map(({ bytes }) => bytes);
  const full = Math.round(width * 2) * Math.round(height * 2) * 4;
  await expectColor(page, [0.25, 0.25], exposed(PATCHES[0], await valueOf(page, 'Exposure')));
  await expect.poll(async () => (await sizes()).at(-1)).toBe(full);
  const [draft] = await sizes();
  expect(draft).toBeLessThanOrEqual(5e6);
  // A slow machine may take the pointer for resting, and send a full frame in between.
  expect(new Set(await sizes())).toEqual(new Set([draft, full]));
});

test('a checkerboard shows through transparency', async ({ page }) => {
  const clear = sharp({ create: { width: 200, height: 200, channels: 4, background: '#f000' } });
  await dropFile(page, 'clear.png', await clear.png().toBuffer());
  const { x, y } = await boxOf(pictureOf(page));
  const { data } = await screenAt(page, x + 10, y + 10, 32);
  expect(new Set(data).size).toBe(2);
});
