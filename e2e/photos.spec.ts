import { mkdir, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { largestDifference } from '../testing/picture-files.ts';
import { seriousViolations } from './support/accessibility.ts';
import { typeValue } from './support/adjustments.ts';
import { boxOf, expectColor, screenAt } from './support/canvas.ts';
import { dropPhoto } from './support/files.ts';
import { expect, test } from './support/launch.ts';
import {
  PATCHES,
  encodePng,
  exposed,
  paint,
  patches,
  pixelAt,
  type Color,
} from './support/pictures.ts';
import { dropPaths, expectShown, framesOf } from './support/saving.ts';

const MIDDLE = [0.4, 0.4] as const;
const colorOf = (number: number): Color => [40 + (number % 8) * 15, 90, 60];

async function folderOf(parent: string, count: number): Promise<string> {
  const folder = join(parent, 'Holiday');
  await mkdir(folder);
  const files = await Promise.all(
    [0, 1, 2, 3, 4, 5, 6, 7].map((number) => encodePng(paint(300, 200, () => colorOf(number)))),
  );
  for (let number = 1; number <= count; number++) {
    await writeFile(join(folder, `day ${number}.png`), files[number % 8]!);
  }
  return folder;
}

test('a dropped folder opens in name order, and edits paste to the selected photos', async ({
  app,
  page,
}) => {
  const folder = await folderOf(app.exportFolder, 10);
  for (const name of ['notes.txt', '._day 1.png', 'bad.jpg'])
    await writeFile(join(folder, name), 'Words.');
  await dropPaths(page, folder);
  await expect(framesOf(page)).toHaveCount(10);
  await expect(framesOf(page).last()).toHaveAccessibleName('day 10.png');
  await expect(page.getByRole('alert')).toContainText('bad.jpg');
  await page.getByRole('button', { name: 'Dismiss' }).click();

  await typeValue(page, 'Exposure', '1');
  await framesOf(page).first().click();
  await page.keyboard.press('Alt+ControlOrMeta+C');
  await page.keyboard.press('ArrowRight');
  await page.keyboard.press('Shift+ArrowRight');
  await framesOf(page)
    .nth(4)
    .click({ modifiers: ['ControlOrMeta'] });
  await page.getByRole('button', { name: 'Photo actions' }).click();
  await page.getByRole('menuitem', { name: 'Paste edits to 3 photos' }).click();
  for (const [number, ev] of [
    [2, 1],
    [4, 0],
    [5, 1],
  ] as const) {
    await framesOf(page)
      .nth(number - 1)
      .click();
    await expectColor(page, MIDDLE, exposed(colorOf(number), ev));
  }
  await expect(async () => {
    const { x, y, width, height } = await boxOf(framesOf(page).nth(2));
    const thumbnail = pixelAt(await screenAt(page, x + width / 2, y + height / 2), 0, 0);
    // Thumbnails pass through 8-bit Display P3, and so are rounded twice.
    const expected = exposed(colorOf(3), 1).map(Math.round) as [number, number, number];
    expect(largestDifference(thumbnail, expected)).toBeLessThanOrEqual(1);
  }).toPass({ timeout: 20_000 });
  expect(await seriousViolations(page)).toEqual([]);

  await page.keyboard.press('Delete');
  await expectShown(page, 'day 6.png');
  await dropPaths(page, join(folder, 'day 2.png'));
  await expectShown(page, 'day 2.png');
  await expect(framesOf(page)).toHaveCount(9);
});

test('of 500 photos, only those in sight are drawn', async ({ app }) => {
  const folder = await folderOf(app.exportFolder, 500);
  const files = Array.from({ length: 500 }, (_, index) => join(folder, `day ${index + 1}.png`));
  const page = await app.restart({ files });
  await expect(page.getByText('1 of 500')).toBeVisible();
  await framesOf(page).first().click();
  await page.keyboard.press('End');
  await expectColor(page, MIDDLE, colorOf(500));
  await expect(framesOf(page).last()).toBeInViewport();
  expect(await framesOf(page).count()).toBeLessThan(20);
});

test('the history jumps between named steps', async ({ page }) => {
  await dropPhoto(page, patches());
  await expect(page.getByRole('region', { name: 'Filmstrip' })).toBeHidden();
  for (const ev of ['1', '-1', '2']) await typeValue(page, 'Exposure', ev);
  await page.getByRole('button', { name: 'History' }).click();
  const steps = page.getByRole('listbox', { name: 'Steps' }).getByRole('option');
  await expect(steps).toHaveText([/\+2\.00/, /1\.00/, /\+1\.00/, 'Open']);
  await steps.nth(2).click();
  await expectColor(page, [0.25, 0.25], exposed(PATCHES[0], 1));
  await page.keyboard.press('ArrowUp');
  await expectColor(page, [0.25, 0.25], exposed(PATCHES[0], -1));
  expect(await seriousViolations(page)).toEqual([]);
});
