import { dngOf } from '../testing/dng.ts';
import { typeValue, valueOf } from './support/adjustments.ts';
import { dropFile } from './support/files.ts';
import { expect, test } from './support/launch.ts';

test('a new RAW has a Detail card before Light, which resets to how it began', async ({ page }) => {
  await dropFile(
    page,
    'ramp.dng',
    dngOf((x) => x / 100),
  );
  const detail = page.getByRole('group', { name: 'Detail', exact: true });
  await detail.getByRole('button', { name: 'Detail', exact: true, expanded: false }).click();
  await expect(detail.getByRole('switch', { name: 'Measure the noise' })).toBeChecked();
  await expect(page.getByRole('heading', { name: /^(Detail|Light)$/ })).toHaveText([
    'Detail',
    'Light',
  ]);
  const reset = detail.getByRole('button', { name: 'Reset Detail' });
  await expect(reset).toBeHidden();

  await typeValue(page, 'Luminance noise', '60');
  await reset.click();
  await expect.poll(() => valueOf(page, 'Luminance noise')).toBe(0);
  await expect(detail.getByRole('switch', { name: 'Measure the noise' })).toBeChecked();
});
