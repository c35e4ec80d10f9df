import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import type { Page } from '@playwright/test';
import { DRAWN_EYES, drawnFace, FACE_SIZE } from '../testing/drawn-face.ts';
import { seriousViolations } from './support/accessibility.ts';
import { addAdjustment, sliderOf, typeValue, valueOf } from './support/adjustments.ts';
import { expectColor } from './support/canvas.ts';
import { dropPhoto } from './support/files.ts';
import { expect, test } from './support/launch.ts';
import { decode, encodePng, paint, PATCHES, patches } from './support/pictures.ts';
import { runCommand } from './support/saving.ts';
import {
  buttonOf,
  choose,
  dragOnPicture,
  dragTo,
  expectNothingToUndo,
  expectShape,
  middleOf,
  onScreen,
  undo,
  type Spot,
} from './support/tools.ts';

const [OLIVE, RED, BLUE, GREY] = PATCHES;

/** Waits for a handle to lie at fractions of the picture, to within some pixels of the screen. */
async function expectHandle(
  page: Page,
  name: string,
  spot: Spot,
  within: number = 3,
): Promise<void> {
  const distance = async (): Promise<number> => {
    const [[x, y], [u, v]] = [
      await middleOf(buttonOf(page, `${name} handle`)),
      await onScreen(page, spot),
    ];
    return Math.hypot(x - u, y - v);
  };
  await expect.poll(distance, { timeout: 20_000 }).toBeLessThan(within);
}

test('a twirl is set by its handles, which stay put as the photo turns; then it is liquified', async ({
  page,
}) => {
  await dropPhoto(page, patches(600, 400));
  await addAdjustment(page, 'Twirl');
  await dragTo(page, 'Twirl: Radius handle', [0.5, 0.9]);
  expect(await valueOf(page, 'Radius')).toBeCloseTo(160, -0.5);
  await expectColor(page, [0.48, 0.47], GREY);
  await dragTo(page, 'Twirl: Angle handle', [0.5, 0.9]);
  expect(await valueOf(page, 'Angle')).toBe(90);
  await expectColor(page, [0.48, 0.47], BLUE);
  await dragTo(page, 'Twirl: Centre handle', [0.2, 0.25]);
  await expectColor(page, [0.48, 0.47], OLIVE);

  await runCommand(page, 'Rotate right');
  await expectHandle(page, 'Twirl: Centre', [0.75, 0.2]);
  await buttonOf(page, 'Twirl: Centre handle').press('Shift+ArrowLeft');
  expect(await valueOf(page, 'Centre Y')).toBeGreaterThan(25);
  expect(await valueOf(page, 'Centre X')).toBeCloseTo(20, 0);
  await undo(page, 6);
  await expectNothingToUndo(page);

  await addAdjustment(page, 'Liquify');
  await typeValue(page, 'Brush flow', '100');
  expect(await seriousViolations(page)).toEqual([]);
  await dragOnPicture(page, [0.45, 0.25], [0.75, 0.25]);
  await page.mouse.move(0, 0);
  await expectColor(page, [0.7, 0.25], OLIVE);
  await expectColor(page, [0.7, 0.05], RED);
  await page.keyboard.down('Alt');
  await dragOnPicture(page, [0.4, 0.25], [0.9, 0.25], [0.4, 0.25]);
  await page.keyboard.up('Alt');
  await expectColor(page, [0.7, 0.25], RED);
  await undo(page);
  await expectColor(page, [0.7, 0.25], OLIVE);
});

test('a sign is found and squared up, and a second picture is pinned to it', async ({ page }) => {
  // A square of 200 pixels about (260, 200), turned by the angle whose tangent is 7 / 24.
  const sign = paint(600, 400, (x, y) => {
    const [dx, dy] = [x - 259.5, y - 199.5];
    const [u, v] = [0.96 * dx + 0.28 * dy, 0.96 * dy - 0.28 * dx];
    if (Math.max(Math.abs(u), Math.abs(v)) > 100) return [235, 235, 235];
    return Math.hypot(u + 50, v + 50) < 25 ? RED : BLUE;
  });
  const topLeft: Spot = [192 / 600, 76 / 400];
  await dropPhoto(page, sign);
  await addAdjustment(page, 'Correct perspective');
  await buttonOf(page, 'Find').click();
  await expectHandle(page, 'Correct perspective: Top left', topLeft);
  expect(await seriousViolations(page)).toEqual([]);
  await buttonOf(page, 'Correct perspective: Top left handle').press('Enter');
  await expectShape(page, 1);
  await expectColor(page, [0.25, 0.25], RED);
  await expectColor(page, [0.95, 0.05], BLUE);
  await undo(page, 2);

  await addAdjustment(page, 'Place in perspective');
  const [chooser] = await Promise.all([
    page.waitForEvent('filechooser'),
    buttonOf(page, 'Choose picture…').click(),
  ]);
  await chooser.setFiles({
    name: 'poster.png',
    mimeType: 'image/png',
    buffer: await encodePng(patches(160, 80)),
  });
  await expectColor(page, [0.8, 0.7], GREY);
  await buttonOf(page, 'Find corners').click();
  await expectHandle(page, 'Place in perspective: Top left', topLeft);
  await expectColor(page, [226 / 600, 138 / 400], OLIVE);
  await expectColor(page, [0.8, 0.7], [235, 235, 235]);
});

test('handles sit right on a second picture of another shape', async ({ app }) => {
  const nodes = [
    { id: 'photo', type: 'source', params: { path: 'wide.png' } },
    { id: 'second', type: 'source', params: { path: 'tall.png' } },
    {
      id: 'bump',
      type: 'bump',
      inputs: { image: 'second' },
      params: { center: [0.25, 0.25], radius: 20 },
    },
    {
      id: 'both',
      type: 'blend',
      inputs: { image: 'photo', background: 'bump' },
      params: { swap: true, fit: 'contain' },
    },
  ];
  const files = {
    'wide.png': await encodePng(paint(600, 400, () => GREY)),
    'tall.png': await encodePng(patches(100, 200)),
    'both.tintype': JSON.stringify({ format: 'tintype', version: 1, nodes, output: 'both' }),
  };
  await Promise.all(
    Object.entries(files).map(([name, content]) =>
      writeFile(join(app.exportFolder, name), content),
    ),
  );
  const page = await app.restart({ files: [join(app.exportFolder, 'both.tintype')] });
  await sliderOf(page, 'Radius').focus();
  await expectHandle(page, 'Bump: Centre', [250 / 600, 0.25]);
  await expectColor(page, [0.51, 0.27], RED);
  await dragTo(page, 'Bump: Centre handle', [270 / 600, 0.25]);
  await dragTo(page, 'Bump: Radius handle', [270 / 600, 0.5]);
  expect(await valueOf(page, 'Radius')).toBe(50);
  await expectColor(page, [0.51, 0.27], OLIVE);
});

test('eyes are found in the step that adds Big eyes, and a mask is centred on the face', async ({
  page,
}) => {
  const [[x, y]] = DRAWN_EYES;
  const { width, height } = FACE_SIZE;
  await dropPhoto(page, await decode(await drawnFace()));
  await addAdjustment(page, 'Big eyes');
  await expectHandle(page, 'Big eyes: Left eye', [x / width, y / height], 10);
  await dragTo(page, 'Big eyes: Left eye handle', [0.6, 0.4]);
  await expectHandle(page, 'Big eyes: Left eye', [0.6, 0.4]);
  await undo(page, 2);
  await expectNothingToUndo(page);

  await choose(page, 'Mask Light', 'Radial');
  await buttonOf(page, 'Centre on a face').click();
  await expectHandle(page, 'Radial mask: Centre', [150 / width, 98 / height], 20);
});
