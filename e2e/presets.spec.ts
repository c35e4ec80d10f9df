import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { seriousViolations } from './support/accessibility.ts';
import { grabSlider, typeValue } from './support/adjustments.ts';
import { expectColor } from './support/canvas.ts';
import { dropPhoto } from './support/files.ts';
import { expect, test } from './support/launch.ts';
import { exposed, paint, patches, type Color } from './support/pictures.ts';
import { dropPaths, giveName } from './support/saving.ts';

const MIDDLE = [0.5, 0.4] as const;
const TEAL: Color = [40, 120, 130];

test('a preset is saved, applied with a strength, exported and imported', async ({ app, page }) => {
  const tileOf = (name: string) => page.getByRole('button', { name, exact: true });
  async function choose(name: string, item: string): Promise<void> {
    await page.getByRole('button', { name: `Options for ${name}` }).click();
    await page.getByRole('menuitem', { name: item }).click();
  }

  await dropPhoto(page, patches());
  await typeValue(page, 'Exposure', '1');
  await page.getByRole('button', { name: 'Save edits as a preset…' }).click();
  await giveName(page, 'Bright');
  await dropPhoto(
    page,
    paint(400, 300, () => TEAL),
    'teal.png',
  );
  await typeValue(page, 'Exposure', '-1');
  const [before, preset] = [exposed(TEAL, -1), exposed(TEAL, 1)];
  const mixed = (channel: number): number => 0.75 * before[channel]! + 0.25 * preset[channel]!;

  await tileOf('Bright').click();
  await expectColor(page, MIDDLE, preset);
  const drag = await grabSlider(page, 'Preset strength');
  await drag.moveTo(-0.05);
  await drag.release();
  await expectColor(page, MIDDLE, before);
  await typeValue(page, 'Preset strength', '25');
  await expectColor(page, MIDDLE, [mixed(0), mixed(1), mixed(2)]);
  expect(await seriousViolations(page)).toEqual([]);
  await typeValue(page, 'Exposure', '-4');
  await expectColor(page, MIDDLE, exposed([mixed(0), mixed(1), mixed(2)], -4));
  await page.getByRole('button', { name: 'Undo Exposure' }).click();
  await page.getByRole('button', { name: 'Undo Preset “Bright” 25%' }).click();
  await expectColor(page, MIDDLE, before);

  await choose('Bright', 'Rename…');
  await giveName(page, '../Sun');
  await choose('../Sun', 'Export…');
  await expect(page.getByText('Saved “-Sun.tintype”')).toBeVisible();
  const path = join(app.exportFolder, '-Sun.tintype');
  const { longEdge, nodes } = JSON.parse(await readFile(path, 'utf8'));
  expect([longEdge, nodes[0]]).toEqual([1600, { id: 'photo', type: 'source' }]);
  await choose('../Sun', 'Delete');
  await expect(tileOf('../Sun')).toBeHidden();
  await dropPaths(page, path);
  await tileOf('../Sun').click();
  await expectColor(page, MIDDLE, preset);
});
