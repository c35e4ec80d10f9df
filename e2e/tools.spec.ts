import { join } from 'node:path';
import type { Page } from '@playwright/test';
import { seriousViolations } from './support/accessibility.ts';
import { sliderOf, typeValue, valueOf } from './support/adjustments.ts';
import { boxOf, expectColor, pictureOf, screenAt } from './support/canvas.ts';
import { dropPhoto, finishExport, startExport } from './support/files.ts';
import { expect, test } from './support/launch.ts';
import {
  PATCHES,
  decode,
  exposed,
  paint,
  patches,
  pixelAt,
  type Color,
} from './support/pictures.ts';
import {
  buttonOf,
  choose,
  drag,
  dragOnPicture,
  dragTo,
  expectNothingToUndo,
  expectShape,
  middleOf,
  onScreen,
  undo,
  type Spot,
} from './support/tools.ts';

const [OLIVE, RED, BLUE, GREY] = PATCHES;

async function spreadAt(page: Page, spot: Spot): Promise<number> {
  const color = pixelAt(await screenAt(page, ...(await onScreen(page, spot))), 0, 0);
  return Math.max(...color) - Math.min(...color);
}

test('the target tool changes the sky alone, by the bands that it lies in', async ({ page }) => {
  // A hue of 220° is two thirds of the way from aqua to blue, which smoothstep makes 7 to 20.
  const sky: Color = [80, 120, 200];
  await dropPhoto(
    page,
    paint(600, 400, (x, y) => (y < 200 ? sky : x < 300 ? OLIVE : RED)),
  );
  await page.keyboard.press('t');
  const [x, y] = await onScreen(page, [0.5, 0.2]);
  await drag(page, [x, y], [x, y + 160]);
  await expect.poll(() => valueOf(page, 'Blue saturation')).toBe(0.2);
  await expect.poll(() => spreadAt(page, [0.5, 0.2])).toBeLessThan(50);
  await expectColor(page, [0.25, 0.7], OLIVE);
  await expectColor(page, [0.75, 0.7], RED);
  await page.getByRole('radio', { name: 'Aqua' }).click();
  expect(await valueOf(page, 'Aqua saturation')).toBe(0.72);
  expect(await seriousViolations(page)).toEqual([]);

  await undo(page);
  await expectColor(page, [0.5, 0.2], sky);
  await expectNothingToUndo(page);

  await page.getByRole('radio', { name: 'Blue' }).click();
  await buttonOf(page, 'Show band').click();
  await expect.poll(() => spreadAt(page, [0.75, 0.7])).toBeLessThanOrEqual(1);
  expect(await spreadAt(page, [0.5, 0.2])).toBeGreaterThan(70);
  await expectNothingToUndo(page);
});

test('the eyedropper turns a cast grey, whatever the balance was', async ({ page }) => {
  await dropPhoto(
    page,
    paint(600, 400, () => [150, 140, 120]),
  );
  await typeValue(page, 'Temperature', '40');
  await buttonOf(page, 'Pick a grey').click();
  await dragOnPicture(page, [0.5, 0.4]);
  await expect.poll(() => spreadAt(page, [0.5, 0.4])).toBeLessThanOrEqual(1);
  await expect(buttonOf(page, 'Pick a grey')).toHaveAttribute('aria-pressed', 'false');
});

test('a crop is kept by Return and dropped by Escape, and turns with the picture', async ({
  page,
}) => {
  await dropPhoto(page, patches(600, 400));
  await page.keyboard.press('r');
  await page.getByRole('radio', { name: '1:1' }).click();
  await expect(page.getByText('400 × 400').first()).toBeVisible();
  expect(await seriousViolations(page)).toEqual([]);
  await page.keyboard.press('Escape');
  await expectNothingToUndo(page);

  await page.keyboard.press('r');
  await dragTo(page, 'Crop: top right corner', [0.4, 0]);
  await page.keyboard.press('Enter');
  await expectShape(page, 240 / 400);
  await expectColor(page, [0.9, 0.25], OLIVE);

  await page.keyboard.press('ControlOrMeta+R');
  await expectShape(page, 400 / 240);
  await expectColor(page, [0.25, 0.5], BLUE);
  await page.keyboard.press('r');
  await expectShape(page, 400 / 600);
  await dragTo(page, 'Crop frame', [0.5, 1]);
  await buttonOf(page, 'Flip horizontally').click();
  await buttonOf(page, 'Done').click();
  await expectShape(page, 400 / 240);
  await expectColor(page, [0.25, 0.5], RED);
  await expectColor(page, [0.75, 0.5], GREY);
});

test('straightening leaves no bare corner, and turning back restores the frame', async ({
  page,
}) => {
  await dropPhoto(
    page,
    paint(600, 400, () => RED),
  );
  await page.keyboard.press('r');
  await typeValue(page, 'Straighten', '20');
  await typeValue(page, 'Straighten', '0');
  await expect(page.getByRole('group', { name: 'Crop and straighten' })).toContainText('600 × 400');
  await typeValue(page, 'Straighten', '-12');
  await dragTo(page, 'Crop: bottom right corner', [1.02, 1.02]);
  await buttonOf(page, 'Done').click();
  await expect(async () => {
    const { x, y, width, height } = await boxOf(pictureOf(page));
    const { data } = await decode(await page.screenshot({ clip: { x, y, width, height } }));
    expect(new Set(data)).toEqual(new Set(RED));
  }).toPass();
});

test('handles stay on their spot under a crop, a turn and a flip, and all of it undoes', async ({
  page,
}) => {
  const isMark = (x: number, y: number): boolean => Math.hypot(x - 420, y - 160) < 26;
  await dropPhoto(
    page,
    paint(600, 400, (x, y) => (isMark(x, y) ? RED : GREY)),
  );
  await page.keyboard.press('r');
  await dragTo(page, 'Crop: left edge', [1 / 3, 0.5]);
  await page.keyboard.press('Enter');
  await expectShape(page, 1);

  await choose(page, 'Local', 'Radial');
  const centre = 'Radial mask: Centre handle';
  await dragTo(page, centre, [0.55, 0.4]);
  await buttonOf(page, centre).press('ArrowRight');
  await sliderOf(page, 'Exposure').last().focus();

  async function expectOnMark(): Promise<void> {
    await expect(async () => {
      const [x, y] = await middleOf(buttonOf(page, centre));
      for (const [dx, dy] of [
        [-15, -15],
        [15, -15],
        [-15, 15],
        [15, 15],
      ] as const) {
        expect(pixelAt(await screenAt(page, x + dx, y + dy), 0, 0)).toEqual(RED);
      }
    }).toPass({ timeout: 20_000 });
  }
  await expectOnMark();
  await page.keyboard.press('r');
  await typeValue(page, 'Straighten', '10');
  await buttonOf(page, 'Rotate left').click();
  await buttonOf(page, 'Flip vertically').click();
  await buttonOf(page, 'Done').click();
  await sliderOf(page, 'Exposure').last().focus();
  await expectOnMark();

  await undo(page, 7);
  await expectNothingToUndo(page);
  await expectShape(page, 1.5);
  await expectColor(page, [0.7, 0.4], RED);
});

test('the canvas at 100% equals the export, with a blur, a mask and a crop', async ({
  app,
  page,
}) => {
  await dropPhoto(
    page,
    paint(2400, 1600, (x, y) => [(x * 5) % 256, (y * 3) % 256, (x ^ y) % 256]),
  );
  await page.keyboard.press('r');
  await typeValue(page, 'Straighten', '4');
  await page.getByRole('radio', { name: '4:3' }).click();
  await buttonOf(page, 'Done').click();
  await choose(page, 'Blur', 'Band');
  await page.keyboard.press('Escape');
  await startExport(page, 'PNG');
  const name = 'photo-edited.png';
  await finishExport(page, name);
  const exported = await decode(join(app.exportFolder, name));

  await page.keyboard.press('ControlOrMeta+1');
  const stage = await boxOf(page.getByRole('region', { name: 'Canvas' }));
  const [x, y] = [Math.ceil(stage.x) + 4, Math.ceil(stage.y) + 4];
  const left = 4 - Math.round((Math.round(stage.width) - exported.width) / 2);
  const top = 4 - Math.round((Math.round(stage.height) - exported.height) / 2);
  await expect(async () => {
    const screen = await screenAt(page, x, y, 360);
    let largest = 0;
    screen.data.forEach((code, index) => {
      const pixel = Math.floor(index / 3);
      const wanted = pixelAt(exported, left + (pixel % 360), top + Math.floor(pixel / 360));
      largest = Math.max(largest, Math.abs(code - wanted[index % 3]!));
    });
    expect(largest).toBeLessThanOrEqual(1);
  }).toPass({ timeout: 20_000 });
});

test('before and after share the crop, either side of a divider that moves', async ({ page }) => {
  await dropPhoto(page, patches(600, 400));
  await typeValue(page, 'Exposure', '1');
  await page.getByRole('group', { name: 'Tools' }).getByRole('button', { name: 'Crop' }).click();
  await dragTo(page, 'Crop: bottom edge', [0.5, 0.45]);
  await page.keyboard.press('Enter');
  await expectShape(page, 600 / 180);
  await page.keyboard.press('y');
  await expectColor(page, [0.2, 0.9], OLIVE);
  await expectColor(page, [0.8, 0.9], exposed(RED, 1));
  const divider = sliderOf(page, 'Divider between before and after');
  await drag(page, await middleOf(divider), await onScreen(page, [0.9, 0.5]));
  await expectColor(page, [0.7, 0.9], RED);
  expect(await seriousViolations(page)).toEqual([]);
});

test('clipping is marked, and the status bar reads the true colour under it', async ({ page }) => {
  await dropPhoto(
    page,
    paint(600, 400, (x) => (x < 200 ? [0, 0, 0] : x < 400 ? OLIVE : [255, 240, 9])),
  );
  await page.keyboard.press('j');
  await expectColor(page, [0.1, 0.5], [40, 110, 255]);
  await expectColor(page, [0.5, 0.5], OLIVE);
  await expectColor(page, [0.9, 0.5], [255, 45, 45]);
  await page.mouse.move(...(await onScreen(page, [0.9, 0.5])));
  await expect(page.getByRole('contentinfo')).toContainText('R 255 G 240 B 9');
});

test('a double click on a track is one undo step, and a click is one too', async ({ page }) => {
  await dropPhoto(page, patches(600, 400));
  await typeValue(page, 'Exposure', '1');
  const position = { x: 20, y: 9 };
  await sliderOf(page, 'Exposure').dblclick({ position, delay: 30 });
  await expect.poll(() => valueOf(page, 'Exposure')).toBe(0);
  await undo(page);
  await expect.poll(() => valueOf(page, 'Exposure')).toBe(1);
  await sliderOf(page, 'Exposure').click({ position });
  await undo(page);
  await expect.poll(() => valueOf(page, 'Exposure')).toBe(1);
});
