import type { Page } from '@playwright/test';
import { cubeText } from '../testing/references/lut.ts';
import { seriousViolations } from './support/accessibility.ts';
import { addAdjustment, sliderOf, typeValue, valueOf } from './support/adjustments.ts';
import { boxOf, expectColor } from './support/canvas.ts';
import { dropPhoto } from './support/files.ts';
import { expect, test } from './support/launch.ts';
import { encodePng, paint, PATCHES, patches } from './support/pictures.ts';

const [OLIVE, RED, BLUE, GREY] = PATCHES;
const ON_RED = [0.75, 0.25] as const;
const ON_GREY = [0.75, 0.75] as const;

test.beforeEach(({ page }) => dropPhoto(page, patches(400, 300)));

/** Drags between fractions, from the bottom left, of the surface that holds a handle. */
async function dragOn(page: Page, handle: string, from: readonly number[], to: readonly number[]) {
  const surface = sliderOf(page, handle).locator('..');
  await surface.scrollIntoViewIfNeeded();
  const { x, y, width, height } = await boxOf(surface);
  await page.mouse.move(x + from[0]! * width, y + (1 - from[1]!) * height);
  await page.mouse.down();
  await page.mouse.move(x + to[0]! * width, y + (1 - to[1]!) * height, { steps: 4 });
  await page.mouse.up();
}

async function chooseFile(
  page: Page,
  ask: () => Promise<void>,
  name: string,
  content: Buffer | string,
) {
  const [chooser] = await Promise.all([page.waitForEvent('filechooser'), ask()]);
  await chooser.setFiles({
    name,
    mimeType: 'application/octet-stream',
    buffer: Buffer.from(content),
  });
}

test('a curve takes a point by a drag, moves it by keys, and loses it again', async ({ page }) => {
  await addAdjustment(page, 'Curves');
  await dragOn(page, 'RGB curve point 1', [0.5, 0.5], [0.5, 0.75]);
  const point = sliderOf(page, 'RGB curve point 2');
  await expect(point).toBeFocused();
  const lifted = await valueOf(page, 'RGB curve point 2');
  expect(Math.abs(lifted - 191)).toBeLessThan(3);
  await expectColor(page, ON_GREY, [lifted, lifted, lifted]);

  await page.keyboard.press('Shift+ArrowDown');
  await expectColor(page, ON_GREY, [lifted - 10, lifted - 10, lifted - 10]);
  await point.dblclick();
  await expectColor(page, ON_GREY, GREY);

  await page.getByRole('radio', { name: 'Blue' }).last().click();
  await dragOn(page, 'Blue curve point 2', [1, 1], [1, -0.05]);
  await expectColor(page, ON_RED, [RED[0], RED[1], 0]);
  expect(await seriousViolations(page)).toEqual([]);

  // Each of the four gestures was one step.
  for (let step = 0; step < 4; step++) await page.keyboard.press('ControlOrMeta+Z');
  await expect(page.getByRole('button', { name: 'Undo Add Curves' })).toBeVisible();
});

test('levels stretch the picture to their handles', async ({ page }) => {
  await page.getByRole('button', { name: 'Add adjustment' }).click();
  await page.getByRole('menuitem', { name: 'Levels', exact: true }).click();
  await dragOn(page, 'White point', [1, 0.5], [0.8, 0.5]);
  const white = await valueOf(page, 'White point');
  expect(Math.abs(white - 204)).toBeLessThan(3);
  await typeValue(page, 'Gamma', '2');
  const grey = 255 * Math.sqrt(128 / white);
  await expectColor(page, ON_GREY, [grey, grey, grey]);
  expect(await seriousViolations(page)).toEqual([]);
});

test('a wheel tints its tones with the hue that it is dragged to', async ({ page }) => {
  await addAdjustment(page, 'Colour grade');
  await dragOn(page, 'Midtones wheel', [0.5, 0.5], [-0.1, 0.5]);
  await expect(sliderOf(page, 'Midtones hue')).toHaveAttribute('aria-valuenow', '180');
  // A fifth of cyan, less its luma.
  const [less, more] = [128 - 51 * 0.7874, 128 + 51 * 0.2126];
  await expectColor(page, ON_GREY, [less, more, more]);
  expect(await seriousViolations(page)).toEqual([]);
  await sliderOf(page, 'Midtones wheel').dblclick();
  await expectColor(page, ON_GREY, GREY);
});

test('a chosen LUT is applied, and a short one says what it lacks', async ({ page }) => {
  await addAdjustment(page, 'LUT');
  const ask = () => page.getByRole('button', { name: 'Choose LUT…' }).click();
  const swap = cubeText(2, (color) => color.toReversed());
  await chooseFile(page, ask, 'swap.cube', swap);
  await expectColor(page, ON_RED, [RED[2], RED[1], RED[0]]);

  await chooseFile(page, ask, 'short.cube', swap.replace('1 1 1\n', ''));
  await expect(page.getByText(/"short.cube" as a LUT: .* 1 row is missing/)).toBeVisible();
  await expect(page.getByText('swap.cube', { exact: true })).toBeVisible();
  expect(await seriousViolations(page)).toEqual([]);
});

test('a palette shows its colours, and a gradient map takes a new stop', async ({ page }) => {
  await addAdjustment(page, 'Palette');
  for (const color of [OLIVE, RED, BLUE, GREY]) {
    await expect(
      page.getByRole('button', { name: `Copy #${Buffer.from(color).toString('hex')}` }),
    ).toBeVisible();
  }
  await addAdjustment(page, 'Gradient map');
  await dragOn(page, 'Stop 1', [0.25, 0.6], [0.8, 0.6]);
  await expect(sliderOf(page, 'Stop 4')).toBeFocused();
  await page.getByLabel('Stop colour').fill('#0080ff');
  await sliderOf(page, 'Stop 2').press('Delete');
  await expect(sliderOf(page, 'Stop 1')).toBeFocused();
  await dragOn(page, 'Stop 3', [0.8, 0], [0.5, 0]);
  await expectColor(page, ON_GREY, [1, 128.5, 255]);
  expect(await seriousViolations(page)).toEqual([]);
});

test('a histogram match takes its tones from the picture that is chosen', async ({ app, page }) => {
  test.skip(app.host === 'electron', 'The system shows the dialog.');
  await page.keyboard.press('ControlOrMeta+K');
  const command = page.getByRole('option', { name: 'Add Histogram match' });
  const flat = (grey: number) => encodePng(paint(8, 8, () => [grey, grey, grey]));
  await chooseFile(page, () => command.click(), 'dark.png', await flat(40));
  await expectColor(page, ON_RED, [40, 40, 40]);

  const ask = () => page.getByRole('button', { name: 'Choose picture…' }).click();
  await chooseFile(page, ask, 'light.png', await flat(210));
  await expectColor(page, ON_RED, [210, 210, 210]);
  await expect(page.getByText('dark.png')).toBeHidden();
});
