import { join } from 'node:path';
import { describedJpeg, isoMetadata, multiPictureJpeg } from '../testing/gain-maps.ts';
import { patchPixels, sharpOf } from '../testing/picture-files.ts';
import { decodeUltraHdr } from '../testing/ultra-hdr.ts';
import { expectColor } from './support/canvas.ts';
import { dropFile, dropPhoto, finishExport } from './support/files.ts';
import { expect, test } from './support/launch.ts';
import { patches } from './support/pictures.ts';
import { saveStateOf } from './support/saving.ts';

function halves(left: number, right: number): Promise<Buffer> {
  const colors = [left, right].map((code) => [code, code, code]);
  return sharpOf(patchPixels(colors, 8, 256))
    .jpeg({ quality: 100 })
    .toBuffer();
}

test('HDR is switched on, marked, exported, kept and undone', async ({ app, page }) => {
  // A grey half, and a white one that is a stop and a half brighter in HDR.
  const map = describedJpeg(await halves(0, 255), { iso: isoMetadata([0, 2], [0, 1.5, 1, 0, 0]) });
  await dropFile(page, 'lamp.jpg', multiPictureJpeg(await halves(100, 255), map));
  const hdr = page.getByRole('switch', { name: 'HDR', exact: true });
  const stops = page.getByRole('img', { name: 'Stops above white' });
  await hdr.click();
  await expect(stops).toBeVisible();
  await expectColor(page, [0.75, 0.5], [255, 255, 255]);

  await page.getByRole('button', { name: 'Mark above white' }).click();
  // Four fifths of the second stop's blue, over white.
  await expectColor(page, [0.75, 0.5], [110, 151, 255]);
  await expectColor(page, [0.25, 0.5], [100, 100, 100]);

  await page.getByRole('button', { name: 'Export…' }).click();
  await expect(page.getByRole('switch', { name: 'Export in HDR' })).toBeChecked();
  await page.getByRole('button', { name: 'Export', exact: true }).click();
  await finishExport(page, 'lamp-edited.jpg');
  const { data } = await decodeUltraHdr(join(app.exportFolder, 'lamp-edited.jpg'));
  expect(data[3 * 400]).toBeCloseTo(2 ** 1.5, 1);

  await expect(saveStateOf(page)).toHaveText('Edited');
  await page.reload();
  await expect(hdr).toBeChecked();
  await page.getByRole('button', { name: 'Undo Turn HDR on' }).click();
  await expect(hdr).not.toBeChecked();
  await expect(stops).toBeHidden();

  await dropPhoto(page, patches());
  await hdr.click();
  await expect(page.getByRole('note')).toContainText('has no gain map');
});
