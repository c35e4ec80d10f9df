import { seriousViolations } from './support/accessibility.ts';
import { typeValue } from './support/adjustments.ts';
import { boxOf, expectColor, stageOf } from './support/canvas.ts';
import { dropPhoto } from './support/files.ts';
import {
  drag,
  expectThumbnail,
  graphOf,
  nodeOf,
  outputOf,
  tileOf,
  wireOf,
} from './support/graph.ts';
import { expect, test } from './support/launch.ts';
import { PATCHES, exposed, patches } from './support/pictures.ts';

test.beforeEach(({ page }) => dropPhoto(page, patches(800, 600)));

test('tiles show this photo through their filter, are searched, and add it', async ({ page }) => {
  await tileOf(page, 'Exposure').scrollIntoViewIfNeeded();
  await expectThumbnail(tileOf(page, 'Exposure'), [0.75, 0.75], exposed(PATCHES[3], 1.3));
  await tileOf(page, 'Exposure').hover();
  await expect(
    page.getByText((await tileOf(page, 'Exposure').getAttribute('aria-description'))!),
  ).toBeVisible();
  expect(await seriousViolations(page)).toEqual([]);

  await page.keyboard.press('ControlOrMeta+F');
  await page.keyboard.type('flip');
  await expect(tileOf(page, 'Exposure')).toHaveCount(0);
  await tileOf(page, 'Flip').click();
  await expect(wireOf(page, 'Flip', 'the output')).toBeAttached();
  await expectColor(page, [0.25, 0.25], PATCHES[1]);

  await page.getByRole('searchbox').fill('no such thing');
  await expect(page.getByText('Nothing in the library matches.')).toBeVisible();
});

test('a tile is dropped on a wire or on the photo, each in one step', async ({ page }) => {
  await page.getByRole('searchbox').fill('flip');
  await drag(page, tileOf(page, 'Flip'), outputOf(page, 'Photo'));
  await expect(wireOf(page, 'Flip', 'Exposure')).toBeAttached();
  await expectColor(page, [0.25, 0.25], PATCHES[1]);
  await page.keyboard.press('ControlOrMeta+Z');
  await expect(nodeOf(page, 'Flip')).toHaveCount(0);

  await drag(page, tileOf(page, 'Flip'), stageOf(page));
  await expect(wireOf(page, 'Flip', 'the output')).toBeAttached();
  await expectColor(page, [0.25, 0.25], PATCHES[1]);
});

test.describe('in a small window', () => {
  test.use({ viewport: { width: 1024, height: 700 } });

  test('the photo has most of the room, until the library is asked for', async ({ app, page }) => {
    test.skip(app.host === 'electron', 'Its window has a size of its own.');
    const { width, height } = await boxOf(stageOf(page));
    expect(width * height).toBeGreaterThan((1024 * 700) / 2);
    await expect(graphOf(page)).toHaveCount(0);
    await page.keyboard.press('ControlOrMeta+F');
    await expect(page.getByRole('searchbox')).toBeFocused();
  });
});

test('looks are tried one after another, and a generator is laid over the photo', async ({
  page,
}) => {
  const search = page.getByRole('searchbox');
  await page.getByRole('button', { name: 'Go to a section of the library' }).click();
  await page.getByRole('menuitem', { name: 'Generate' }).click();
  await expect(tileOf(page, 'Text')).toBeInViewport();

  await tileOf(page, 'Cyanotype').click();
  await expect(nodeOf(page, 'Prussian blue')).toBeAttached();
  await search.fill('old photo');
  await search.press('Enter');
  await expect(nodeOf(page, 'Sepia')).toBeAttached();
  await expect(nodeOf(page, 'Prussian blue')).toHaveCount(0);
  await expect(nodeOf(page, 'Exposure')).toBeAttached();
  await typeValue(page, 'Look strength', '50');
  await page.getByRole('button', { name: 'Undo Look “Old photo” 50%' }).click();
  await expectColor(page, [0.25, 0.25], PATCHES[0]);

  await search.fill('text');
  await search.press('Enter');
  await page.getByRole('textbox', { name: 'Text', exact: true }).fill('█████');
  await page.keyboard.press('Tab');
  await expectColor(page, [0.38, 0.5], [255, 255, 255]);
  await expectColor(page, [0.25, 0.25], PATCHES[0]);
});
