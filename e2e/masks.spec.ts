import type { Page } from '@playwright/test';
import { seriousViolations } from './support/accessibility.ts';
import { addAdjustment, sliderOf, typeValue, valueOf } from './support/adjustments.ts';
import { expectColor, screenAt } from './support/canvas.ts';
import { dropPhoto } from './support/files.ts';
import { expect, test } from './support/launch.ts';
import {
  PATCHES,
  encodePng,
  exposed,
  paint,
  patches,
  pixelAt,
  type Picture,
} from './support/pictures.ts';
import {
  buttonOf,
  choose,
  dragOnPicture,
  dragTo,
  expectNothingToUndo,
  onScreen,
  undo,
  type Spot,
} from './support/tools.ts';

const [OLIVE, RED, BLUE, GREY] = PATCHES;
const BRIGHTER = exposed(GREY, 1);
const grey = (): Picture => paint(600, 400, () => GREY);
const bars = (): Picture => paint(600, 400, (x) => (x % 8 < 4 ? [0, 0, 0] : [255, 255, 255]));

/** Waits for the bars at a spot to be quite sharp, or to be blurred away. */
async function expectBars(page: Page, spot: Spot, state: 'sharp' | 'blurred'): Promise<void> {
  await expect(async () => {
    const { data } = await screenAt(page, ...(await onScreen(page, spot)), 8);
    const contrast = Math.max(...data) - Math.min(...data);
    if (state === 'sharp') expect(contrast).toBe(255);
    else expect(contrast).toBeLessThan(30);
  }).toPass({ timeout: 20_000 });
}

/** Answers the file chooser that `ask` brings up. */
async function givePicture(page: Page, picture: Picture, ask: () => Promise<void>): Promise<void> {
  const [chooser] = await Promise.all([page.waitForEvent('filechooser'), ask()]);
  await chooser.setFiles({
    name: 'map.png',
    mimeType: 'image/png',
    buffer: await encodePng(picture),
  });
}

test('a blur is painted and erased, a stroke to an undo step', async ({ page }) => {
  await dropPhoto(page, bars());
  await choose(page, 'Blur', 'Brush');
  expect(await valueOf(page, 'Brush size')).toBe(48);
  for (const key of ']]]][') await page.keyboard.press(key);
  expect(await valueOf(page, 'Brush size')).toBe(Math.round(48 * 1.2 ** 3));
  expect(await seriousViolations(page)).toEqual([]);

  await dragOnPicture(page, [0.1, 0.3], [0.5, 0.3], [0.9, 0.3]);
  await expectBars(page, [0.3, 0.29], 'blurred');
  await expectBars(page, [0.3, 0.6], 'sharp');
  await page.keyboard.down('Alt');
  await dragOnPicture(page, [0.3, 0.1], [0.3, 0.6]);
  await page.keyboard.up('Alt');
  await expectBars(page, [0.3, 0.29], 'sharp');
  await expectBars(page, [0.7, 0.29], 'blurred');

  await undo(page);
  await expectBars(page, [0.3, 0.29], 'blurred');
  await undo(page);
  await expectBars(page, [0.3, 0.29], 'sharp');
  await undo(page);
  await expectNothingToUndo(page);
});

test('the brush paints and erases over a mask that is there, and only while it is chosen', async ({
  page,
}) => {
  await dropPhoto(page, bars());
  await choose(page, 'Blur', 'Radial');
  await choose(page, 'Subtract', 'Brush');
  await dragOnPicture(page, [0.1, 0.1], [0.1, 0.4]);
  await page.keyboard.press('Escape');
  await page.getByRole('group', { name: 'Kind of mask' }).getByLabel('Brush').click();
  await expect(page.getByRole('group', { name: 'Radial mask' })).toBeAttached();
  await page.getByRole('radio', { name: 'Paint' }).click();
  await dragOnPicture(page, [0.45, 0.5], [0.55, 0.5]);
  await page.getByRole('radio', { name: 'Erase' }).click();
  await dragOnPicture(page, [0.9, 0.1], [0.9, 0.4]);
  await buttonOf(page, 'Done').click();
  await expectBars(page, [0.1, 0.25], 'sharp');
  await expectBars(page, [0.9, 0.25], 'sharp');
  await expectBars(page, [0.5, 0.49], 'blurred');
  await expectBars(page, [0.1, 0.8], 'blurred');

  await buttonOf(page, 'Remove Radial mask').click();
  await expectBars(page, [0.5, 0.35], 'blurred');
  await expectBars(page, [0.1, 0.25], 'sharp');

  await sliderOf(page, 'Radius').focus();
  await page.mouse.dblclick(...(await onScreen(page, [0.5, 0.8])));
  await expect(page.getByRole('region', { name: 'Canvas' })).toHaveAttribute('data-zoomed', 'true');
  await expect(buttonOf(page, 'Undo Remove Radial mask')).toBeVisible();
});

test('O tints the mask of the adjustment that is selected', async ({ page }) => {
  await dropPhoto(page, grey());
  await choose(page, 'Blur', 'Radial');
  const tint = buttonOf(page, 'Tint the selected mask');
  await expect(tint).toHaveAttribute('aria-pressed', 'false');
  for (const pressed of ['true', 'false']) {
    await page.keyboard.press('o');
    await expect(tint).toHaveAttribute('aria-pressed', pressed);
  }
});

test('a mask limits a whole card, is tinted while in hand, and can be inverted and removed', async ({
  page,
}) => {
  await dropPhoto(page, grey());
  await typeValue(page, 'Exposure', '1');
  await choose(page, 'Mask Light', 'Linear');
  await expect(async () => {
    const [red, green] = pixelAt(await screenAt(page, ...(await onScreen(page, [0.2, 0.1]))), 0, 0);
    expect(red - green).toBeGreaterThan(50);
  }).toPass();
  await expectColor(page, [0.2, 0.9], GREY);
  await page.keyboard.press('o');
  await expectColor(page, [0.2, 0.1], BRIGHTER);
  expect(await seriousViolations(page)).toEqual([]);

  await dragTo(page, 'Linear mask: Start handle', [0.6, 0.5]);
  await dragTo(page, 'Linear mask: End handle', [0.4, 0.5]);
  await expectColor(page, [0.2, 0.9], BRIGHTER);
  await expectColor(page, [0.8, 0.1], GREY);
  await choose(page, 'More for the mask', 'Invert mask');
  await expectColor(page, [0.2, 0.9], GREY);
  await buttonOf(page, 'Remove Linear mask').click();
  await expectColor(page, [0.2, 0.9], BRIGHTER);
  await expect(buttonOf(page, 'Mask Light')).toBeVisible();
});

test('a radial mask is sized, stretched and turned by its handles', async ({ page }) => {
  await dropPhoto(page, grey());
  await choose(page, 'Mask Light', 'Radial');
  await dragTo(page, 'Radial mask: Height handle', [0.5, 0.25]);
  await dragTo(page, 'Radial mask: Width handle', [0.1, 0.5]);
  await dragTo(page, 'Radial mask: Angle handle', [0.5, 0.9]);
  expect(await valueOf(page, 'Outer')).toBe(100);
  expect(await valueOf(page, 'Aspect')).toBeCloseTo(2.4, 1);
  expect(await valueOf(page, 'Angle')).toBe(90);
  await typeValue(page, 'Exposure', '1');
  await expectColor(page, [0.51, 0.35], BRIGHTER);
  await expectColor(page, [0.25, 0.45], GREY);
});

test('a picked colour is a mask, from which another is subtracted', async ({ page }) => {
  await dropPhoto(page, patches(600, 400));
  await choose(page, 'Mask Light', 'Colour');
  await dragOnPicture(page, [0.75, 0.25]);
  await expect(buttonOf(page, 'Undo Pick the mask’s colour')).toBeVisible();
  await typeValue(page, 'Exposure', '-1');
  await expectColor(page, [0.75, 0.1], exposed(RED, -1));
  await expectColor(page, [0.25, 0.1], OLIVE);
  await expectColor(page, [0.25, 0.7], BLUE);

  await choose(page, 'Subtract', 'Brush');
  await dragOnPicture(page, [0.75, 0.1]);
  await page.keyboard.press('Escape');
  await expectColor(page, [0.75, 0.1], RED);
  await expectColor(page, [0.75, 0.4], exposed(RED, -1));
  await choose(page, 'More for the mask', 'Refine mask');
  await expect(sliderOf(page, 'Snap to edges')).toBeVisible();
  await buttonOf(page, 'Remove Brush mask').click();
  await expectColor(page, [0.75, 0.1], exposed(RED, -1));
});

test('a picture of any size is a mask, or a depth map on which a click focuses', async ({
  app,
  page,
}) => {
  test.skip(app.host === 'electron', 'The system’s open dialog cannot be answered.');
  const halves = paint(150, 100, (x) => (x < 75 ? [51, 51, 51] : [255, 255, 255]));
  await dropPhoto(page, bars());
  await givePicture(page, halves, () => choose(page, 'Blur', 'Picture file…'));
  await expectBars(page, [0.8, 0.3], 'blurred');
  await undo(page);

  await addAdjustment(page, 'Lens blur');
  await givePicture(page, halves, () => buttonOf(page, 'Choose a depth picture…').click());
  await expectBars(page, [0.8, 0.3], 'sharp');
  await dragOnPicture(page, [0.2, 0.3]);
  await expect.poll(() => valueOf(page, 'Focus')).toBe(20);
  await expectBars(page, [0.2, 0.3], 'sharp');
  await expectBars(page, [0.8, 0.3], 'blurred');
});
