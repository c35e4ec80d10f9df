import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import sharp from 'sharp';
import { hasSampleData, samplePath } from '../testing/sample-data.ts';
import { addAdjustment, valueOf } from './support/adjustments.ts';
import { pictureOf } from './support/canvas.ts';
import { dropFile, finishExport } from './support/files.ts';
import { expect, test } from './support/launch.ts';
import { buttonOf } from './support/tools.ts';

test('a HEIC shows its preview, a portrait blurs by its depth, and a GIF leaves as AVIF', async ({
  app,
  page,
}) => {
  test.skip(!hasSampleData, 'The sample photos are absent.');
  await dropFile(
    page,
    'arrow.HEIC',
    await readFile(samplePath('formats/heic/iphone8plus_p3_irot.heic')),
  );
  const note = page.getByText('Preview, while the photo opens');
  await expect(note).toBeVisible();
  await expect(note).toBeHidden({ timeout: 60_000 });
  await expect(pictureOf(page)).toBeVisible();

  await dropFile(
    page,
    'pug.heic',
    await readFile(samplePath('formats/heic/iphone13pro_p3_depth.heic')),
  );
  await expect(page.getByRole('heading', { name: 'pug.heic' })).toBeVisible({ timeout: 60_000 });
  await addAdjustment(page, 'Variable blur');
  await buttonOf(page, 'Depth map').click();
  await expect(page.getByRole('switch', { name: 'Invert' })).toBeChecked();
  await page.getByRole('button', { name: /^Undo/ }).click();
  await page.getByRole('button', { name: /^Undo/ }).click();

  await addAdjustment(page, 'Lens blur');
  await buttonOf(page, 'Use the photo’s depth map').click();
  // The dog's head lies at about 0.43.
  expect(Math.abs((await valueOf(page, 'Focus')) - 43)).toBeLessThan(5);

  await dropFile(page, 'film.gif', await readFile(samplePath('formats/gif/animated.gif')));
  await expect(page.getByText(/film.gif.*only the first/)).toBeVisible();
  await buttonOf(page, 'Dismiss').click();
  await buttonOf(page, 'Export…').click();
  await page.getByRole('radio', { name: 'AVIF' }).click();
  await buttonOf(page, 'Export').click();
  await finishExport(page, 'film-edited.avif');
  const written = await sharp(join(app.exportFolder, 'film-edited.avif')).metadata();
  expect(written).toMatchObject({ compression: 'av1', hasProfile: true });
});
