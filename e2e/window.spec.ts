import { seriousViolations } from './support/accessibility.ts';
import { addAdjustment, sliderOf } from './support/adjustments.ts';
import { boxOf } from './support/canvas.ts';
import { dropFile, dropPhoto } from './support/files.ts';
import { expect, test } from './support/launch.ts';
import { patches } from './support/pictures.ts';
import { storedSettings } from './support/settings.ts';

test('axe finds nothing serious in any part of the window', async ({ page }) => {
  await expect(page.getByText('Drop a photo here')).toBeVisible();
  expect(await seriousViolations(page)).toEqual([]);

  await dropPhoto(page, patches());
  await addAdjustment(page, 'Variable blur');
  await page.getByRole('switch', { name: 'Light' }).click();
  await dropFile(page, 'empty.jpg', '');
  await expect(page.getByRole('alert')).toBeVisible();
  expect(await seriousViolations(page)).toEqual([]);

  for (const opener of ['Add adjustment', 'Export…', 'Find a command…']) {
    const popup = page.getByRole('dialog').or(page.getByRole('menu'));
    await page.getByRole('button', { name: opener }).click();
    await expect(popup).toBeVisible();
    expect(await seriousViolations(page), opener).toEqual([]);
    await page.keyboard.press('Escape');
    await expect(popup).toBeHidden();
  }
});

test('the palette finds a command and runs it', async ({ page }) => {
  await dropPhoto(page, patches());
  await page.keyboard.press('ControlOrMeta+K');
  await page.keyboard.type('sharp');
  await expect(page.getByRole('option', { selected: true })).toContainText('Add Sharpen');
  await page.keyboard.press('Enter');
  await expect(page.getByRole('group', { name: 'Sharpen' })).toBeInViewport();
});

test('a panel resizes and collapses, and is remembered', async ({ app, page }) => {
  const panel = page.getByRole('region', { name: 'Right panel' });
  const toggle = page.getByRole('button', { name: 'Right panel', exact: true });
  await dropPhoto(page, patches());
  const { x, width } = await boxOf(panel);
  await page.mouse.move(x, 400);
  await page.mouse.down();
  await page.mouse.move(x - 80, 400, { steps: 4 });
  await page.mouse.up();
  await expect.poll(async () => (await boxOf(panel)).width).toBeCloseTo(width + 80, -0.5);
  await toggle.click();
  await expect(sliderOf(page, 'Exposure')).toBeHidden();

  await expect
    .poll(() => storedSettings(app))
    .toMatchObject({ docks: { right: { collapsed: true } } });
  await page.reload();
  await dropPhoto(page, patches(), 'other.png');
  await expect(panel).toBeHidden();
  await page.getByRole('radio', { name: 'Stack' }).click();
  await expect(toggle).toBeDisabled();
  await page.getByRole('radio', { name: 'Edit', exact: true }).click();
  await toggle.click();
  await expect.poll(async () => (await boxOf(panel)).width).toBeCloseTo(width + 80, -0.5);
});
