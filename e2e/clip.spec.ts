import { readdir } from 'node:fs/promises';
import { join } from 'node:path';
import { decodeClip, hasFfmpeg, makeClip, probeClip } from '../testing/clips.ts';
import { largestDifference } from '../testing/picture-files.ts';
import { seriousViolations } from './support/accessibility.ts';
import { sliderOf, typeValue } from './support/adjustments.ts';
import { boxOf, expectColor } from './support/canvas.ts';
import { finishExport } from './support/files.ts';
import { expect, test } from './support/launch.ts';
import { decode, exposed, pixelAt, type Color } from './support/pictures.ts';
import { dropPaths } from './support/saving.ts';
import { goalOf, rowsOf, showView } from './support/series.ts';

/** Twenty frames at ten a second, in sRGB, each a little redder. */
const CLIP =
  '-f lavfi -i color=s=96x64:r=10:d=2,format=gbrp,geq=r=40+5*N:g=90:b=60 -f lavfi -i sine=d=2 -vf setparams=color_trc=iec61966-2-1 -c:v libx264rgb -qp 0';
const colorOf = (frame: number): Color => [40 + 5 * frame, 90, 60];
const MIDDLE = [0.5, 0.5] as const;

test.use({ viewport: { width: 1190, height: 760 } });
test.skip(!hasFfmpeg, 'FFmpeg is not installed.');

test('a clip is scrubbed, edited, kept, exported and stacked', async ({ app }) => {
  let { page } = app;
  await dropPaths(page, await makeClip(join(app.dataFolder, 'walk.mov'), CLIP));
  await expectColor(page, MIDDLE, colorOf(0));

  const { x, y, width, height } = await boxOf(sliderOf(page, 'Playhead'));
  await page.mouse.click(x + (width * 10.5) / 19, y + height / 2);
  await expectColor(page, MIDDLE, colorOf(10));
  await expect(page.getByRole('button', { name: 'Undo' })).toBeDisabled();
  await page.keyboard.press('Space');
  await expect(page.getByRole('region', { name: 'Clip' })).toContainText('0:01.90 / 0:02.00');

  await typeValue(page, 'Exposure', '1');
  await sliderOf(page, 'Playhead').press('Shift+ArrowLeft');
  await page.keyboard.press(',');
  await expectColor(page, MIDDLE, exposed(colorOf(8), 1));
  await page.keyboard.press('ControlOrMeta+Z');
  await expectColor(page, MIDDLE, colorOf(8));
  await page.keyboard.press('ControlOrMeta+Shift+Z');

  await page.getByRole('button', { name: 'Export…' }).click();
  expect(await seriousViolations(page)).toEqual([]);
  await page.getByRole('button', { name: 'Export', exact: true }).click();
  await finishExport(page, 'walk-edited.mp4');
  const exported = join(app.exportFolder, 'walk-edited.mp4');
  expect((await probeClip(exported)).streams).toMatchObject([
    { nb_frames: '20' },
    { codec_name: 'aac' },
  ]);
  const last = (
    await decodeClip(exported, '-sws_flags accurate_rnd+full_chroma_int -pix_fmt rgb24')
  ).subarray(-3);
  expect(largestDifference([...last], exposed(colorOf(19), 1))).toBeLessThanOrEqual(4);
  expect(await seriousViolations(page)).toEqual([]);

  page = await app.restart();
  await expectColor(page, MIDDLE, exposed(colorOf(8), 1));
  await page.getByRole('button', { name: 'Export…' }).click();
  await page.getByRole('radio', { name: 'Frame at 0:00.80' }).click();
  await page.getByRole('radio', { name: 'PNG' }).click();
  await page.getByRole('button', { name: 'Export', exact: true }).click();
  await finishExport(page, 'walk-edited.png');
  const still = pixelAt(await decode(join(app.exportFolder, 'walk-edited.png')), 0, 0);
  expect(largestDifference(still, exposed(colorOf(8), 1))).toBeLessThanOrEqual(1);
  expect(await readdir(app.exportFolder)).toHaveLength(2);

  await showView(page, 'Stack');
  await page.getByRole('button', { name: 'Stack this clip’s frames' }).click();
  await expect(rowsOf(page).last()).toContainText('Frame 20 of walk.mov');
  await page.getByText('Options').click();
  await page.getByRole('combobox', { name: 'Alignment' }).selectOption('None, for a tripod');
  await goalOf(page, 'Light trails').click();
  await expectColor(page, MIDDLE, colorOf(19));
});
