import { readFile, stat } from 'node:fs/promises';
import { join } from 'node:path';
import type { Locator, Page } from '@playwright/test';
import { largestDifference } from '../testing/picture-files.ts';
import { decode as lightOf, encode } from '../testing/raster.ts';
import { seriousViolations } from './support/accessibility.ts';
import { grabSlider, sliderOf } from './support/adjustments.ts';
import { boxOf } from './support/canvas.ts';
import { dropFile, dropPhoto } from './support/files.ts';
import { nodeOf, rename } from './support/graph.ts';
import { expect, test } from './support/launch.ts';
import { PATCHES, decode, patches, pixelAt } from './support/pictures.ts';

const LABEL = '<b>Lift</b> & "glow"';

/** The first patch after two stops of plain exposure. */
const LIFTED = PATCHES[0].map((code) => 255 * Math.min(1, encode(4 * lightOf(code / 255))));

/** The blur makes the labelled node end a pass. */
const DOCUMENT = {
  format: 'tintype',
  version: 1,
  nodes: [
    { id: 'photo', type: 'source', params: { path: 'photo.png' } },
    { id: 'off', type: 'sharpen', label: 'Crisp', bypass: true, inputs: { image: 'photo' } },
    { id: 'lift', type: 'exposure', label: LABEL, inputs: { image: 'off' }, params: { ev: 2 } },
    { id: 'soft', type: 'gaussian-blur', inputs: { image: 'lift' }, params: { sigma: 2 } },
    { id: 'last', type: 'saturation', inputs: { image: 'soft' } },
  ],
  output: 'last',
};

const rowsOf = (page: Page, list: string): Locator =>
  page.getByRole('listbox', { name: list }).getByRole('option');

async function captureFrame(page: Page, name: string): Promise<void> {
  await page.keyboard.press('Shift+ControlOrMeta+F');
  await expect(page.getByRole('textbox', { name: 'Capture name' })).toHaveValue(name);
}

async function openCapture(page: Page, file: string): Promise<void> {
  const choosing = page.waitForEvent('filechooser');
  await page.getByRole('button', { name: 'Open capture…' }).click();
  await (await choosing).setFiles(file);
}

test.beforeEach(async ({ page }) => {
  await dropPhoto(page, patches(400, 300));
  await dropFile(page, 'edit.tintype', JSON.stringify(DOCUMENT));
  await expect(page.getByRole('heading', { name: 'edit.tintype' })).toBeVisible();
});

test("a captured frame shows a node's label, its picture and its values", async ({ page }) => {
  await captureFrame(page, 'Capture 1');
  await rowsOf(page, 'Passes').filter({ hasText: LABEL }).click();
  const graph = page.getByRole('region', { name: 'Graph' });
  await expect(graph.getByRole('button', { name: LABEL })).toHaveAttribute('aria-pressed', 'true');
  await expect(graph.getByRole('button', { name: 'Gaussian blur' })).toHaveAttribute(
    'aria-pressed',
    'false',
  );

  const picture = page.getByRole('img', { name: LABEL });
  const shown = await decode(await picture.screenshot());
  const corner = pixelAt(shown, shown.width / 4, shown.height / 4);
  expect(largestDifference(corner, LIFTED)).toBeLessThan(1.5);

  // Code 200 is 0.5776 of white, and two stops up it is not clipped.
  const { width, height } = await boxOf(picture);
  await picture.hover({ position: { x: width * 0.75, y: height * 0.25 } });
  await expect(page.getByRole('status', { name: 'Pixel values' })).toContainText('R 2.310');
  expect(await seriousViolations(page)).toEqual([]);

  await page.getByRole('radio', { name: 'Optimised' }).click();
  await expect(graph.getByRole('listitem').filter({ hasText: 'Crisp' })).toContainText(
    'Switched off',
  );
  await expect(graph.getByRole('button', { name: 'Crisp' })).toHaveCount(0);

  await page.getByRole('radio', { name: 'Metal source' }).click();
  await expect(page.getByRole('group', { name: 'Metal source' })).toContainText('<metal_stdlib>');
  await page.getByRole('button', { name: 'Copy' }).click();
  await expect(page.getByText('Copied the source.')).toBeVisible();
  expect(await seriousViolations(page)).toEqual([]);
});

test('a captured drag shows the work before the slider as cached', async ({ page }) => {
  await page.keyboard.press('Alt+Shift+ControlOrMeta+F');
  await page.getByRole('textbox', { name: 'Name' }).fill('Drag');
  await page.getByRole('textbox', { name: 'Frames' }).fill('3');
  await page.getByRole('button', { name: 'Capture', exact: true }).click();
  await expect(page.getByText('0 of 3 frames')).toBeVisible();

  const drag = await grabSlider(page, 'Saturation');
  for (const count of [1, 2]) {
    await drag.moveTo(0.5 + count / 10, 1);
    await expect(page.getByText(`${count} of 3 frames`)).toBeVisible();
  }
  await drag.moveTo(0.9, 1);
  await expect(page.getByText('of 3 frames')).toBeHidden();
  await expect(sliderOf(page, 'Saturation')).toBeVisible();
  await drag.release();
  await expect(rowsOf(page, 'Frames')).toHaveCount(3);

  await page.getByRole('listbox', { name: 'Frames' }).press('End');
  await expect(rowsOf(page, 'Passes').filter({ hasText: LABEL })).toContainText('Cached');
  await expect(rowsOf(page, 'Passes').last()).toContainText(/Saturation.* ms/);
});

test('a seventh capture says which it closes, and that one can still be saved', async ({
  app,
  page,
}) => {
  for (let number = 1; number <= 6; number++) await captureFrame(page, `Capture ${number}`);
  await expect(rowsOf(page, 'Captures').first()).toContainText('The next capture closes this');
  await captureFrame(page, 'Capture 7');
  await expect(page.getByText('Closed “Capture 1”, since Inspect holds 6 captures.')).toBeVisible();
  await page.getByRole('button', { name: 'Save it…' }).click();
  await expect(page.getByText('Saved “Capture 1.json”')).toBeVisible();
  const file = await readFile(join(app.exportFolder, 'Capture 1.json'), 'utf8');
  expect(JSON.parse(file).name).toBe('Capture 1');

  // One that is in a file goes before any that is not.
  await rowsOf(page, 'Captures').filter({ hasText: 'Capture 4' }).click();
  await page.getByRole('button', { name: 'Save…' }).click();
  await expect(page.getByText('Saved “Capture 4.json”')).toBeVisible();
  await captureFrame(page, 'Capture 8');
  await expect(rowsOf(page, 'Captures')).toHaveText(
    [2, 3, 5, 6, 7, 8].map((n) => new RegExp(`Capture ${n}`)),
  );
});

test('a fused node is captured apart, with a time and a picture of its own', async ({ page }) => {
  const [source] = DOCUMENT.nodes;
  const exposure = (id: string, image: string, ev: number) => ({
    id,
    type: 'exposure',
    label: id,
    inputs: { image },
    params: { ev },
  });
  const nodes = [source, exposure('Up', 'photo', 2), exposure('Down', 'Up', -3)];
  await dropFile(page, 'fused.tintype', JSON.stringify({ ...DOCUMENT, nodes, output: 'Down' }));
  await expect(page.getByRole('heading', { name: 'fused.tintype' })).toBeVisible();
  await captureFrame(page, 'Capture 1');
  await page.getByRole('region', { name: 'Graph' }).getByRole('button', { name: 'Up' }).click();
  await expect(page.getByRole('img', { name: 'Up + Down' })).toBeVisible();

  await page.getByRole('button', { name: 'Capture apart' }).click();
  await expect(rowsOf(page, 'Captures')).toHaveText([/Capture 1/, /Capture 1 apart/]);
  const shown = await decode(
    await page.getByRole('img', { name: /^(?!.*Down).*\bUp\b/ }).screenshot(),
  );
  const corner = pixelAt(shown, shown.width / 4, shown.height / 4);
  expect(largestDifference(corner, LIFTED)).toBeLessThan(1.5);
  await expect(rowsOf(page, 'Passes').filter({ hasText: 'Up' })).toHaveText([/ ms/]);
  await expect(page.getByRole('button', { name: 'Capture apart' })).toBeHidden();
});

test('a mask’s overlay is called that, and is marked as no part of the edit', async ({ page }) => {
  await dropPhoto(page, patches(300, 400), 'plain.png');
  await page.getByRole('slider', { name: 'Exposure' }).press('ArrowRight');
  await page.getByRole('button', { name: 'Mask Light' }).click();
  await page.getByRole('menuitem', { name: 'Linear' }).click();
  await captureFrame(page, 'Capture 1');
  const boxes = page.getByRole('region', { name: 'Graph' }).getByRole('button');
  await expect(boxes.filter({ hasText: 'Not part of your edit' })).toHaveText([/^Mask overlay/]);
  await expect(page.getByText('Channel mixer')).toHaveCount(0);
});

test('a saved capture reopens without its photo, and is compared with another', async ({ app }) => {
  let { page } = app;
  await captureFrame(page, 'Capture 1');
  await page.getByRole('textbox', { name: 'Capture name' }).fill('Blurred');
  await page.getByRole('button', { name: 'Save…' }).click();
  await expect(page.getByText('Saved “Blurred.json”')).toBeVisible();
  const file = join(app.exportFolder, 'Blurred.json');
  expect(JSON.parse(await readFile(file, 'utf8')).passes[0].label).toContain(LABEL);

  page = await app.restart();
  await page.getByRole('radio', { name: 'Inspect' }).click();
  await openCapture(page, file);
  await rowsOf(page, 'Passes').first().click();
  await expect(page.getByRole('img', { name: LABEL })).toBeVisible();

  await dropPhoto(page, patches(400, 300), 'plain.png');
  await captureFrame(page, 'Capture 2');
  await page.getByRole('combobox', { name: 'Compare with' }).selectOption('Blurred');
  // The blur's result was 400 by 300 pixels of three floats, and is no longer written.
  await expect(page.getByRole('row').filter({ hasText: 'Gaussian blur' }).first()).toContainText(
    '1.4 MB—−1.4 MB',
  );
  expect(await seriousViolations(page)).toEqual([]);
});

test('a capture whose pictures fill their budget is saved', async ({ app, page }) => {
  const [source] = DOCUMENT.nodes;
  const blurs = [1, 2, 3, 4].map((count) => ({
    id: `blur ${count}`,
    type: 'gaussian-blur',
    inputs: { image: count > 1 ? `blur ${count - 1}` : 'photo' },
    params: { sigma: 2 },
  }));
  const large = {
    ...DOCUMENT,
    nodes: [{ ...source, params: { path: 'large.png' } }, ...blurs],
    output: 'blur 4',
  };
  await dropPhoto(page, patches(600, 450), 'large.png');
  await dropFile(page, 'large.tintype', JSON.stringify(large));
  await expect(page.getByRole('heading', { name: 'large.tintype' })).toBeVisible();

  await captureFrame(page, 'Capture 1');
  await page.getByRole('button', { name: 'Save…' }).click();
  await expect(page.getByText('Saved “Capture 1.json”')).toBeVisible();
  const { size } = await stat(join(app.exportFolder, 'Capture 1.json'));
  expect(size / 1e6).toBeGreaterThan(25);
  expect(size / 1e6).toBeLessThan(33);
});

test('a node that is renamed in the graph is captured under its new name', async ({ page }) => {
  await nodeOf(page, 'Gaussian blur').click();
  await rename(page, 'Dreamy');
  await captureFrame(page, 'Capture 1');
  await rowsOf(page, 'Passes').filter({ hasText: 'Dreamy' }).last().click();
  const shown = await decode(await page.getByRole('img', { name: 'Dreamy' }).screenshot());
  const corner = pixelAt(shown, shown.width / 4, shown.height / 4);
  expect(largestDifference(corner, LIFTED)).toBeLessThan(1.5);
});
