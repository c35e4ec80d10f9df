import { readFile, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { seriousViolations } from './support/accessibility.ts';
import { expectColor } from './support/canvas.ts';
import { expect, test } from './support/launch.ts';
import { encodePng, paint } from './support/pictures.ts';

const MIDDLE = [0.5, 0.5] as const;

test('an old document keeps its look until it is updated, in one undo step', async ({ app }) => {
  const nodes = [
    { id: 'photo', type: 'source', params: { path: 'blue.png' } },
    { id: 'hsl', type: 'selective-hsl', inputs: { image: 'photo' }, params: { blueLuminance: 0 } },
  ];
  const path = join(app.exportFolder, 'old.tintype');
  const written = JSON.stringify({ format: 'tintype', version: 1, nodes, output: 'hsl' });
  await writeFile(
    join(app.exportFolder, 'blue.png'),
    await encodePng(paint(400, 300, () => [0, 0, 255])),
  );
  await writeFile(path, written);
  const page = await app.restart({ files: [path] });

  const notice = page.getByRole('group', { name: 'Earlier process' });
  await expect(notice).toContainText('Selective HSL');
  await expectColor(page, MIDDLE, [0, 0, 0]);
  expect(await seriousViolations(page)).toEqual([]);

  await notice.getByRole('button', { name: 'Update to the current process' }).click();
  await expect(notice).toBeHidden();
  // A lightness of 0.33 is 3.6% of the light.
  await expectColor(page, MIDDLE, [0, 0, 53]);

  await page.getByRole('button', { name: 'Undo Update to the current process' }).click();
  await expect(notice).toBeVisible();
  await expectColor(page, MIDDLE, [0, 0, 0]);

  await page.keyboard.press('ControlOrMeta+K');
  await page.keyboard.type('current process');
  await page.keyboard.press('Enter');
  await expectColor(page, MIDDLE, [0, 0, 53]);
  expect(await readFile(path, 'utf8')).toBe(written);
});
