import { seriousViolations } from './support/accessibility.ts';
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
