import { mkdir, readFile, readdir, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import sharp from 'sharp';
import { hasExiftool, readTags, writeTags } from '../testing/exiftool.ts';
import { largestDifference } from '../testing/picture-files.ts';
import { addAdjustment, grabSlider, valueOf } from './support/adjustments.ts';
import { dropFile, dropPhoto, finishExport, startExport } from './support/files.ts';
import { expect, test } from './support/launch.ts';
import { PATCHES, decode, encodePng, exposed, patches, pixelAt } from './support/pictures.ts';
import { storedSettings } from './support/settings.ts';

test('a dropped photo, edited by a drag, exports at full size as the formula says', async ({
  app,
  page,
}) => {
  await dropPhoto(page, patches());
  const drag = await grabSlider(page, 'Exposure');
  await drag.moveTo(0.6);
  await drag.release();
  const ev = await valueOf(page, 'Exposure');
  expect(ev).toBeCloseTo(0.8, 1);
  await startExport(page, 'PNG');
  await finishExport(page, 'photo-edited.png');

  const file = await decode(join(app.exportFolder, 'photo-edited.png'));
  expect([file.width, file.height]).toEqual([1600, 1200]);
  PATCHES.forEach((color, index) => {
    const pixel = pixelAt(file, (index % 2) * 1599, index < 2 ? 0 : 1199);
    expect(largestDifference(pixel, exposed(color, ev))).toBeLessThanOrEqual(1);
  });
});

test('the name, depth, profile and size reach the file', async ({ app, page }) => {
  await dropPhoto(page, patches());
  await page.keyboard.press('ControlOrMeta+E');
  await page.getByRole('textbox', { name: 'Name' }).fill('small');
  await page.getByRole('radio', { name: 'TIFF' }).click();
  await page.getByRole('radio', { name: '16-bit' }).click();
  await page.getByRole('combobox', { name: 'Profile' }).selectOption('Display P3');
  await page.getByRole('combobox', { name: 'Size' }).selectOption('Smaller');
  await page.getByRole('textbox', { name: 'Long edge' }).fill('400');
  await page.getByRole('button', { name: 'Export', exact: true }).click();
  await finishExport(page, 'small.tif');

  const { icc, ...facts } = await sharp(join(app.exportFolder, 'small.tif')).metadata();
  expect(facts).toMatchObject({ format: 'tiff', depth: 'ushort', width: 400, height: 300 });
  expect(icc?.toString('latin1').replaceAll('\0', '')).toContain('P3');
});

test('the choice of metadata reaches the file, and all choices outlive the app', async ({
  app,
  page,
}) => {
  test.skip(!hasExiftool, 'ExifTool is not installed.');
  const source = join(app.dataFolder, 'pier.png');
  await writeFile(source, await encodePng(patches()));
  await writeTags(source, { Artist: 'Ada', GPSLatitude: 51.5 });
  await dropFile(page, 'pier.png', await readFile(source));
  await startExport(page, 'TIFF');
  await finishExport(page, 'pier-edited.tif');

  await page.keyboard.press('ControlOrMeta+E');
  await page.getByRole('radio', { name: 'WebP' }).click();
  await page.getByRole('combobox', { name: 'Metadata' }).selectOption('Keep all but the location');
  await expect
    .poll(() => storedSettings(app))
    .toMatchObject({ export: { metadata: 'no-location' } });
  await page.evaluate('localStorage.clear()');

  const restarted = await app.restart();
  await restarted.getByRole('button', { name: 'Export…' }).click();
  await restarted.getByRole('button', { name: 'Export', exact: true }).click();
  await finishExport(restarted, 'pier-edited.webp');

  const [all, placeless] = await readTags(
    ...['tif', 'webp'].map((extension) => join(app.exportFolder, `pier-edited.${extension}`)),
  );
  expect(all).toMatchObject({ 'IFD0:Artist': 'Ada', 'GPS:GPSLatitude': 51.5 });
  expect(placeless).toMatchObject({ 'IFD0:Artist': 'Ada' });
  expect(placeless).not.toHaveProperty(['GPS:GPSLatitude']);
});

test('an exported file can be shown in its folder', async ({ app, page }) => {
  test.skip(app.host === 'electron', 'It would open the Finder.');
  // The host starts the system's opener by name, so one that is first on the path can note the call.
  const [folder, path] = [join(app.dataFolder, 'bin'), process.env['PATH']];
  const log = join(folder, 'opened');
  await mkdir(folder);
  for (const opener of ['open', 'xdg-open']) {
    await writeFile(join(folder, opener), `#!/bin/sh\necho "$@" > "${log}"`, { mode: 0o755 });
  }
  process.env['PATH'] = `${folder}:${path}`;
  await app.restart().finally(() => (process.env['PATH'] = path));

  await dropPhoto(page, patches());
  await startExport(page, 'JPEG');
  await page.getByRole('button', { name: /^Show in/ }).click();
  await expect.poll(() => readFile(log, 'utf8').catch(() => '')).toContain(app.exportFolder);
});

test('an existing file is replaced only after asking', async ({ app, page }) => {
  test.skip(app.host === 'electron', 'The system’s save dialog does the asking.');
  const path = join(app.exportFolder, 'photo-edited.jpg');
  await writeFile(path, 'precious');
  await dropPhoto(page, patches());
  const question = page.getByRole('dialog', { name: 'Replace “photo-edited.jpg”?' });

  await startExport(page, 'JPEG');
  await question.getByRole('button', { name: 'Cancel' }).click();
  expect(await readFile(path, 'utf8')).toBe('precious');

  await startExport(page, 'JPEG');
  await question.getByRole('button', { name: 'Replace' }).click();
  await finishExport(page, 'photo-edited.jpg');
  expect(await sharp(path).metadata()).toMatchObject({ format: 'jpeg', width: 1600 });
});

test('a cancelled export leaves no file', async ({ app, page }) => {
  await dropPhoto(page, patches(6000, 4000));
  await addAdjustment(page, 'Variable blur');
  await startExport(page, 'WebP');
  await page
    .getByRole('region', { name: 'Messages' })
    .getByRole('button', { name: 'Cancel' })
    .click();
  await expect(page.getByRole('progressbar')).toBeHidden();
  expect(await readdir(app.exportFolder)).toEqual([]);
});
