import { typeValue, valueOf } from './support/adjustments.ts';
import { expectColor } from './support/canvas.ts';
import { dropPhoto } from './support/files.ts';
import { expect, test } from './support/launch.ts';
import { exposed, PATCHES, patches } from './support/pictures.ts';
import { saveStateOf } from './support/saving.ts';
import { buttonOf } from './support/tools.ts';

const SLIDERS = ['Exposure', 'Contrast', 'Highlights', 'Shadows', 'Whites', 'Blacks'];

test('Auto sets the Light sliders in one step, and Exposure rolls off unless told not to', async ({
  page,
}) => {
  await dropPhoto(page, patches(400, 300));
  const sliders = (): Promise<number[]> => Promise.all(SLIDERS.map((name) => valueOf(page, name)));
  const untouched = await sliders();

  await buttonOf(page, 'Auto light').click();
  await expect.poll(sliders).not.toEqual(untouched);
  await buttonOf(page, 'Auto light').click();
  await expect(buttonOf(page, 'Auto light')).toHaveAttribute('aria-busy', 'false');
  await page.keyboard.press('ControlOrMeta+Z');
  await expect.poll(sliders).toEqual(untouched);

  await typeValue(page, 'Exposure', '4');
  await expectColor(page, [0.25, 0.25], exposed(PATCHES[0], 4));
  await buttonOf(page, 'More for Light').click();
  await page.getByRole('menuitem', { name: 'Let Exposure clip at white' }).click();
  await expectColor(page, [0.75, 0.75], [255, 255, 255]);

  await expect(saveStateOf(page)).toHaveText('Edited');
  await typeValue(page, 'Exposure', '0');
  await expect(page.getByText('Edited', { exact: true })).toHaveCount(0);
});
