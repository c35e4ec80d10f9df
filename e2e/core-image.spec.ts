import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { addAdjustment, typeValue } from './support/adjustments.ts';
import { expectColor } from './support/canvas.ts';
import { dropPhoto, startExport } from './support/files.ts';
import { expect, test } from './support/launch.ts';
import { PATCHES, encodePng, exposed, patches } from './support/pictures.ts';

const ON_OLIVE = [0.25, 0.25] as const;
const onMac = process.platform === 'darwin';

test('a system filter is chosen, and set by its own controls', async ({ page }) => {
  test.skip(!onMac, 'Only macOS has Core Image.');
  await dropPhoto(page, patches());
  await addAdjustment(page, 'Core Image filter');
  await page.getByRole('combobox', { name: 'Core Image filter' }).selectOption('CIExposureAdjust');
  await typeValue(page, 'EV', '1');
  await expectColor(page, ON_OLIVE, exposed(PATCHES[0], 1));
});

test('without Core Image its node is marked, and export says what is missing', async ({ app }) => {
  test.skip(onMac, 'macOS has Core Image.');
  const path = join(app.exportFolder, 'sepia.tintype');
  const nodes = [
    { id: 'photo', type: 'source', params: { path: 'here.png' } },
    {
      id: 'old',
      type: 'core-image',
      inputs: { image: 'photo' },
      params: { filter: 'CISepiaTone' },
    },
  ];
  await writeFile(join(app.exportFolder, 'here.png'), await encodePng(patches()));
  await writeFile(path, JSON.stringify({ format: 'tintype', version: 1, nodes, output: 'old' }));
  const page = await app.restart({ files: [path] });

  await expect(page.getByRole('group', { name: 'Core Image filter' })).toContainText('needs macOS');
  await expectColor(page, ON_OLIVE, PATCHES[0]);
  await startExport(page, 'PNG');
  await expect(page.getByRole('alert')).toContainText('"CISepiaTone", which needs macOS');
});
