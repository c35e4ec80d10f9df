import { mkdir, readFile, rename, rm, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { seriousViolations } from './support/accessibility.ts';
import { grabSlider, typeValue, valueOf } from './support/adjustments.ts';
import { expectColor } from './support/canvas.ts';
import { dropPhoto } from './support/files.ts';
import { expect, test } from './support/launch.ts';
import { PATCHES, encodePng, exposed, patches } from './support/pictures.ts';
import { dropPaths, expectShown, giveName, runCommand, saveStateOf } from './support/saving.ts';

const ON_OLIVE = [0.25, 0.25] as const;

test('a saved document reopens with the same pixels, and is replaced only after asking', async ({
  app,
  page,
}) => {
  test.skip(app.host !== 'web', 'Electron asks through the system’s dialog.');
  const path = join(app.exportFolder, 'Pier.tintype');
  await writeFile(path, 'mine');
  await dropPhoto(page, patches());
  await typeValue(page, 'Exposure', '1');
  await expect(saveStateOf(page)).toHaveText('Edited');
  await page.keyboard.press('ControlOrMeta+S');
  await giveName(page, 'Pier');
  await expect(page.getByRole('dialog')).toContainText('Replace “Pier.tintype”?');
  expect(await readFile(path, 'utf8')).toBe('mine');
  await page.getByRole('button', { name: 'Replace' }).click();
  await expect(saveStateOf(page)).toHaveText('Saved');

  await typeValue(page, 'Exposure', '-1');
  await expect(saveStateOf(page)).toHaveText('Edited');
  await page.keyboard.press('ControlOrMeta+S');
  await expect(saveStateOf(page)).toHaveText('Saved');

  await app.kill();
  await rm(join(app.dataFolder, 'session.json'));
  await app.restart();
  await dropPaths(page, path);
  await expectShown(page, 'Pier.tintype');
  await expectColor(page, ON_OLIVE, exposed(PATCHES[0], -1));
  await expect(saveStateOf(page)).toHaveText('Saved');
});

test('a kill in the middle of a drag loses at most two seconds, and a reload nothing', async ({
  app,
}) => {
  await dropPhoto(app.page, patches());
  const drag = await grabSlider(app.page, 'Exposure');
  const seen: { time: number; value: number }[] = [];
  // It only rises and never rests, so a write that waits for a pause would never come.
  for (let step = 1; step < 150 && Date.now() - (seen[0]?.time ?? Date.now()) < 4000; step++) {
    await drag.moveTo(0.53 + step / 400, 1);
    seen.push({ value: await valueOf(app.page, 'Exposure'), time: Date.now() });
    await app.page.waitForTimeout(25);
  }
  const oldestAllowed = seen.findLast(({ time }) => time <= Date.now() - 2000)!.value;
  const page = await app.restart();
  await page.mouse.up();
  await expectShown(page, 'photo.png');
  const value = await valueOf(page, 'Exposure');
  expect(value).toBeGreaterThanOrEqual(oldestAllowed);
  await expectColor(page, ON_OLIVE, exposed(PATCHES[0], value));

  await typeValue(page, 'Exposure', '-2');
  await typeValue(page, 'Exposure', '-1');
  await page.reload();
  await expectColor(page, ON_OLIVE, exposed(PATCHES[0], -1));

  await runCommand(page, 'Close photo');
  await expectShown(page, 'Tintype');
  await dropPhoto(page, patches());
  await expectColor(page, ON_OLIVE, exposed(PATCHES[0], -1));
  await runCommand(page, 'Revert to original');
  await expectColor(page, ON_OLIVE, PATCHES[0]);
  await expect(saveStateOf(page)).toHaveText('Original');
});

test('a moved photo is located, and an unknown filter saves back intact', async ({ app }) => {
  test.skip(app.host !== 'web', 'Electron chooses files through the system’s dialog.');
  const path = join(app.exportFolder, 'edit.tintype');
  const moved = join(app.dataFolder, 'renamed.png');
  const edits = [
    { id: 'light', type: 'exposure', inputs: { image: 'photo' }, params: { ev: 1, rollOff: true } },
    { id: 'new', type: 'sparkle', inputs: { image: 'light' }, params: { glints: [1, 2] }, mood: 7 },
  ];
  const nodes = [{ id: 'photo', type: 'source', params: { path: 'gone.png' } }, ...edits];
  await writeFile(path, JSON.stringify({ format: 'tintype', version: 2, nodes, output: 'new' }));
  await writeFile(moved, await encodePng(patches()));

  const page = await app.restart({ files: [path] });
  await expect(page.getByRole('group', { name: 'Missing file' })).toContainText('gone.png');
  expect(await seriousViolations(page)).toEqual([]);
  const choosing = page.waitForEvent('filechooser');
  await page.getByRole('button', { name: 'Locate…' }).click();
  await (await choosing).setFiles(moved);
  await expectColor(page, ON_OLIVE, exposed(PATCHES[0], 1));
  await page.keyboard.press('ControlOrMeta+S');
  await expect(saveStateOf(page)).toHaveText('Saved');
  const [source, ...rest] = JSON.parse(await readFile(path, 'utf8')).nodes;
  expect(rest).toEqual(edits);
  expect(await readFile(join(app.exportFolder, source.params.path))).toEqual(await readFile(moved));
});

test('a failure to keep edits is told, and they are kept once it ends', async ({ app }) => {
  const blocked = join(app.dataFolder, 'edits');
  const photo = join(app.exportFolder, 'photo.png');
  await writeFile(blocked, 'A file where the folder should be.');
  await writeFile(photo, await encodePng(patches()));
  await app.restart({ files: [photo] });
  await typeValue(app.page, 'Exposure', '1');
  await expect(app.page.getByRole('alert')).toContainText('not being kept');
  await expect(saveStateOf(app.page)).toHaveText('Edits not kept');
  await rm(blocked);
  await expect(saveStateOf(app.page)).toHaveText('Edited');

  // They outlast even the photo's being moved.
  await app.kill();
  await mkdir(join(app.exportFolder, 'sorted'));
  await rename(photo, join(app.exportFolder, 'sorted', 'photo.png'));
  const page = await app.restart();
  await expect(page.getByRole('group', { name: 'Missing file' })).toContainText('photo.png');
  if (app.host !== 'web') return;
  const choosing = page.waitForEvent('filechooser');
  await page.getByRole('button', { name: 'Locate…' }).click();
  await (await choosing).setFiles(join(app.exportFolder, 'sorted', 'photo.png'));
  await expectColor(page, ON_OLIVE, exposed(PATCHES[0], 1));
});
