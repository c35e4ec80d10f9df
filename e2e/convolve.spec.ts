import { seriousViolations } from './support/accessibility.ts';
import { expectColor } from './support/canvas.ts';
import { dropPhoto } from './support/files.ts';
import { expect, test } from './support/launch.ts';
import { patches } from './support/pictures.ts';

const ON_RED = [0.75, 0.25] as const;

test('a matrix is typed in, grown, and started again from a preset', async ({ page }) => {
  const cell = (row: number, column: number) =>
    page.getByRole('textbox', { name: `Row ${row}, column ${column}` });
  const type = async (row: number, column: number, text: string) => {
    await cell(row, column).fill(text);
    await cell(row, column).press('Tab');
  };
  await dropPhoto(page, patches(400, 300));
  await page.getByRole('button', { name: 'Add adjustment' }).click();
  await page.getByRole('menuitem', { name: 'Convolve', exact: true }).click();

  await type(2, 1, '-0.5');
  await expect(cell(2, 2)).toBeFocused();
  await expectColor(page, ON_RED, [100, 30, 25]);
  await page.getByRole('radio', { name: '9', exact: true }).click();
  await expect(cell(5, 4)).toHaveValue('-0.5');
  await expect(page.getByRole('status', { name: 'Sum' })).toHaveText('0.5');

  await page.getByRole('combobox', { name: 'Preset' }).selectOption('soften');
  await expect(cell(3, 3)).toHaveValue('36');
  await type(1, 1, '100');
  await expect(page.getByRole('combobox', { name: 'Preset' })).toHaveValue('custom');
  await expect(page.getByRole('switch', { name: 'Divide by the sum' })).toBeChecked();
  await expectColor(page, ON_RED, [200, 60, 50]);
  expect(await seriousViolations(page)).toEqual([]);
});
