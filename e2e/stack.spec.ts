import { readFile, rm } from 'node:fs/promises';
import { join } from 'node:path';
import type { Page } from '@playwright/test';
import { seriousViolations } from './support/accessibility.ts';
import { typeValue } from './support/adjustments.ts';
import { boxOf, expectColor, pictureOf, screenAt } from './support/canvas.ts';
import { finishExport } from './support/files.ts';
import { centerOf, drag, inputOf, nodeOf, outputOf, spaceAt, wireOf } from './support/graph.ts';
import { expect, test } from './support/launch.ts';
import { exposed, paint, type Picture } from './support/pictures.ts';
import {
  dropPaths,
  expectShown,
  framesOf,
  giveName,
  runCommand,
  saveStateOf,
} from './support/saving.ts';
import {
  COAT,
  ROAD,
  STREET,
  expectStacked,
  goalOf,
  rowsOf,
  showView,
  street,
  tiles,
  walkerAt,
  writeSeries,
} from './support/series.ts';

// prettier-ignore
const SHAKES = [[-4, 3], [4, -3], [0, 0], [2, 1]] as const;
const OVERLAP = { width: STREET.width - 8, height: STREET.height - 6 };

// Narrow enough to start without the library, whose tiles these journeys have no use for.
test.use({ viewport: { width: 1190, height: 760 } });

async function expectWalkers(page: Page, seen: readonly number[]): Promise<void> {
  for (const frame of SHAKES.keys()) {
    await expectColor(page, walkerAt(frame), seen.includes(frame) ? COAT : ROAD);
  }
}

/** These frames stack in no time, so the request is held back for as long as it takes to cancel. */
async function cancelLightTrails(page: Page): Promise<void> {
  await page.route('**/preview.prepare', () => undefined, { times: 1 });
  await goalOf(page, 'Light trails').click();
  await page.getByRole('button', { name: 'Cancel' }).click();
  await expect(page.getByText('This is one frame, not yet stacked.')).toBeVisible();
  await expectWalkers(page, [2]);
  await page.getByRole('button', { name: 'Finish stacking' }).click();
}

test('a hand-held series loses its walker, is edited, and outlives a crash', async ({ app }) => {
  let { page } = app;
  const frames = SHAKES.map((shake, frame) => street(frame, shake));
  const lensCap = paint(STREET.width, STREET.height, () => [9, 9, 9]);
  const folder = await writeSeries(join(app.exportFolder, 'street'), [...frames, lensCap]);

  await showView(page, 'Stack');
  expect(await seriousViolations(page)).toEqual([]);
  await dropPaths(page, folder);
  await expectStacked(page, 'Remove people');
  await expect(rowsOf(page)).toContainText([
    '4 of 5 frames',
    'Aligned',
    'Aligned',
    'Reference',
    'Aligned',
    'Left out',
  ]);
  await expectWalkers(page, []);
  const { width, height } = await boxOf(pictureOf(page));
  expect(Math.hypot(width - OVERLAP.width, height - OVERLAP.height)).toBeLessThan(3);
  expect(await seriousViolations(page)).toEqual([]);

  if (app.host === 'web') await cancelLightTrails(page);
  else await goalOf(page, 'Light trails').click();
  await expectWalkers(page, [0, 1, 2, 3]);
  await rowsOf(page).nth(1).click();
  await page.keyboard.press('ArrowDown');
  await expectWalkers(page, [1]);
  await page.keyboard.press('B');
  await expectColor(page, walkerAt(2), COAT);
  await expectColor(page, walkerAt(1), COAT);
  await page.keyboard.press('Space');
  await expect(rowsOf(page).nth(2)).toContainText('Excluded');
  await page.keyboard.press('Escape');
  await expectWalkers(page, [0, 2, 3]);
  await rowsOf(page).nth(1).click();
  await page.keyboard.press('R');
  await expect(rowsOf(page).nth(1)).toContainText('Reference');

  await goalOf(page, 'Remove people').click();
  await page.getByRole('button', { name: 'Edit the result' }).click();
  await expect(page.getByRole('group', { name: 'Stack', exact: true })).toContainText('3 of 5');
  const kept = page.waitForResponse(
    (response) =>
      response.url().includes('edits.keep') &&
      Boolean(response.request().postData()?.includes('"ev"')),
  );
  await typeValue(page, 'Exposure', '-1');
  await expectColor(page, walkerAt(0), exposed(ROAD, -1));
  await (app.host === 'web' ? kept : page.waitForTimeout(1000));

  const calls: string[] = [];
  page.on('request', (request) => calls.push(request.url()));
  page = await app.restart();
  await expectColor(page, walkerAt(0), exposed(ROAD, -1));
  await page.keyboard.press('ControlOrMeta+S');
  if (app.host === 'web') await giveName(page, '1 stack');
  await expect(saveStateOf(page)).toHaveText('Saved');
  const saved = JSON.parse(await readFile(join(app.exportFolder, '1 stack.tintype'), 'utf8'));
  expect(saved.nodes[5].params.alignments.frames).toHaveLength(5);
  if (app.host === 'web') expect(calls.join()).toContain('preview.prepare');
  expect(calls.join()).not.toContain('stack.align');
});

const SIDES = [0.1, 0.9] as const;

/** A wall with fine grain on it, which is sharp only in one half. Bricks let it be aligned. */
function wall(sharpHalf: number, bricks: number = 0): Picture {
  return paint(STREET.width, STREET.height, (x, y) => {
    const grain = Math.floor((2 * x) / STREET.width) === sharpHalf ? tiles(x, y, 1) - 0.5 : 0;
    const brick = bricks * (tiles(x, y, 19) - 0.5);
    const grey = 128 + 30 * Math.sin(x / 9 + Math.sin(y / 13) * 3) + 100 * grain + brick;
    return [grey, grey, grey];
  });
}

async function expectSharp(page: Page, expected: readonly boolean[]): Promise<void> {
  await expect(async () => {
    const { x, y, width, height } = await boxOf(pictureOf(page));
    const sharp = [];
    for (const side of SIDES) {
      const { data } = await screenAt(page, x + side * width, y + height / 2, 12);
      const steps = [...data].slice(3).map((value, at) => Math.abs(value - data[at]!));
      sharp.push(steps.reduce((sum, step) => sum + step) / steps.length > 15);
    }
    expect(sharp).toEqual(expected);
  }).toPass({ timeout: 20_000 });
}

test('a focus stack is sharp all over, refocuses in a click, and is rewired in the graph', async ({
  app,
  page,
}) => {
  await dropPaths(page, await writeSeries(join(app.exportFolder, 'wall'), [wall(0), wall(1)]));
  await framesOf(page)
    .nth(1)
    .click({ modifiers: ['Shift'] });
  await page.keyboard.press('ControlOrMeta+G');
  await page.getByText('Options').click();
  await page.getByRole('combobox', { name: 'Alignment' }).selectOption('none');
  await expectStacked(page, 'Focus');
  await expectSharp(page, [true, true]);

  await page.getByRole('button', { name: 'Refocus with lens blur' }).click();
  const { x, y, width, height } = await boxOf(pictureOf(page));
  // The tool takes clicks once it has learnt the stack's size.
  await expect(async () => {
    await page.mouse.click(x + SIDES[0] * width, y + height / 2);
    await expect(page.getByRole('button', { name: 'Undo Set the focus' })).toBeVisible({
      timeout: 2000,
    });
  }).toPass();
  await expectSharp(page, [true, false]);
  await page.keyboard.press('Escape');

  const depth = wireOf(page, 'Stack', 'Lens blur');
  await drag(page, inputOf(page, 'Lens blur', 'depth'), await spaceAt(page, 0.5));
  await expect(depth).toHaveCount(0);
  await expectSharp(page, [false, false]);
  await drag(page, outputOf(page, 'Stack').last(), inputOf(page, 'Lens blur', 'depth'));
  await expectSharp(page, [true, false]);

  await nodeOf(page, 'Stack').getByRole('button', { name: '2 frames' }).click();
  const wire = await centerOf(wireOf(page, '1.png', 'Stack'));
  await page.mouse.click(wire.x, wire.y);
  await page.keyboard.press('Backspace');
  await expect(page.getByRole('alert')).toContainText('this one has 1');
  await drag(page, outputOf(page, '1.png'), inputOf(page, 'Stack', 'frames'));
  await expect(nodeOf(page, 'Stack')).toContainText('2 frames');

  await showView(page, 'Stack');
  await page.getByText('Options').click();
  await page.getByRole('combobox', { name: 'Mode' }).selectOption('hdr');
  await expectStacked(page, 'HDR');
  await showView(page, 'Edit');
  await expect(wireOf(page, 'Tone map', 'Auto tone')).toBeAttached();
});

test('a new stack comes to its goal through an export, a reload and a revert, and loses a frame', async ({
  app,
}) => {
  test.skip(app.host !== 'web', 'Only a browser’s requests can be held back.');
  const folder = await writeSeries(
    join(app.dataFolder, 'wall'),
    [0, 1, 1].map((half) => wall(half, 90)),
  );
  const page = await app.restart({ files: [folder] });
  async function exported(name: string): Promise<Buffer> {
    await page.getByRole('button', { name: 'Export…' }).click();
    await giveName(page, name);
    await finishExport(page, `${name}.jpg`);
    return readFile(join(app.exportFolder, `${name}.jpg`));
  }

  await page.route('**/stack.align', () => undefined, { times: 1 });
  await framesOf(page)
    .last()
    .click({ modifiers: ['Shift'] });
  await page.keyboard.press('ControlOrMeta+G');
  await expect(page.getByText('Aligning the frames…')).toBeVisible();
  await expect(saveStateOf(page)).toHaveText('New stack');
  const early = await exported('early');
  await page.reload();
  await expectShown(page, '1 stack.tintype');
  await showView(page, 'Stack');
  await expectStacked(page, 'Focus');
  expect((await exported('late')).equals(early)).toBe(true);
  await goalOf(page, 'Light trails').click();
  await runCommand(page, 'Revert to saved');
  await expectStacked(page, 'Focus');

  await rm(join(folder, '3.png'));
  await page.evaluate(() => window.dispatchEvent(new Event('focus')));
  await expect(page.getByText('not stacked while “3.png” is missing')).toBeVisible();
  await rowsOf(page).last().click();
  await page.keyboard.press('Space');
  await page.keyboard.press('Escape');
  await expect(rowsOf(page).last()).toContainText('Excluded, and missing');
  await expect(page.getByRole('group', { name: 'Missing file' })).toHaveCount(0);
  await expectSharp(page, [true, true]);
  await rowsOf(page).last().click();
  await page.keyboard.press('Delete');
  await expect(rowsOf(page)).toHaveCount(3);
});

test('frames that will not align get their goal once alignment is off', async ({ app, page }) => {
  const frames = [1, 4].map((gain) =>
    paint(STREET.width, STREET.height, (x, y) => {
      const grey = gain * (20 + 40 * tiles(x + 1000 * gain, y, 7));
      return [grey, grey, grey];
    }),
  );
  await showView(page, 'Stack');
  await dropPaths(page, await writeSeries(join(app.exportFolder, 'unlike'), frames));
  await expect(page.getByRole('alert')).toContainText('two frames that can be used');
  await page.getByText('Options').click();
  await page.getByRole('combobox', { name: 'Alignment' }).selectOption('none');
  await expectStacked(page, 'HDR');
});
