import { join } from 'node:path';
import { writeFile } from 'node:fs/promises';
import { typeValue, valueOf } from './support/adjustments.ts';
import { expectColor } from './support/canvas.ts';
import { dropFile, dropPhoto } from './support/files.ts';
import { expect, test } from './support/launch.ts';
import { PATCHES, coordinates, encodePng, exposed, paint, patches } from './support/pictures.ts';

const ON_OLIVE = [0.25, 0.25] as const;

function documentOf(path: string, ...filters: { id: string; [key: string]: unknown }[]): string {
  const nodes = [{ id: 'photo', type: 'source', params: { path } }, ...filters];
  return JSON.stringify({ format: 'tintype', version: 1, nodes, output: nodes.at(-1)?.id });
}

test('a file that cannot be opened says why, and the edits stay', async ({ page }) => {
  await dropPhoto(page, patches());
  await typeValue(page, 'Exposure', '1');
  const faults = [
    ['empty.jpg', '', /empty\.jpg.*empty/],
    ['notes.png', 'Buy more film.', /notes\.png/],
    ['broken.tintype', '{"format": "tintype", "nodes": [', /broken\.tintype.*cut off/],
    ['short.png', (await encodePng(coordinates(400, 300))).subarray(0, 900), /short\.png.*cut off/],
  ] as const;

  for (const [name, content, message] of faults) {
    await dropFile(page, name, content);
    await expect(page.getByRole('alert')).toHaveText(message);
    await page.getByRole('button', { name: 'Dismiss' }).click();
  }
  await expectColor(page, ON_OLIVE, exposed(PATCHES[0], 1));
  await expect(page.getByRole('button', { name: 'Undo Exposure +1.00' })).toBeEnabled();
});

test('a document’s missing photo is named, and other files still open', async ({ app }) => {
  const photo = join(app.exportFolder, 'here.png');
  await writeFile(photo, await encodePng(patches()));
  const orphan = join(app.exportFolder, 'orphan.tintype');
  await writeFile(orphan, documentOf('gone.jpg'));
  const page = await app.restart({ files: [orphan, photo] });
  await expect(page.getByRole('alert')).toContainText('gone.jpg');
  await expectColor(page, ON_OLIVE, PATCHES[0]);
});

test('a node with a problem is marked, and the rest of the document renders', async ({ app }) => {
  const path = join(app.exportFolder, 'later.tintype');
  await writeFile(join(app.exportFolder, 'here.png'), await encodePng(patches()));
  const light = {
    id: 'light',
    type: 'exposure',
    inputs: { image: 'photo' },
    params: { ev: 1, rollOff: true },
  };
  const unknown = { id: 'new', type: 'sparkle', inputs: { image: 'light' } };
  await writeFile(path, documentOf('here.png', light, unknown));
  const page = await app.restart({ files: [path] });
  await expect(page.getByRole('group', { name: 'sparkle' })).toContainText('does not have');
  await expectColor(page, ON_OLIVE, exposed(PATCHES[0], 1));
});

test('each open photo keeps its own edits, and its name stays text', async ({ page }) => {
  await dropPhoto(page, patches());
  await typeValue(page, 'Exposure', '1');
  await dropPhoto(
    page,
    paint(40, 30, () => [10, 200, 30]),
    '<b>Árvíz 写真 #1 50%?.png',
  );
  await expectColor(page, [0.5, 0.5], [10, 200, 30]);
  expect(await valueOf(page, 'Exposure')).toBe(0);
  await page.keyboard.press('ControlOrMeta+[');
  await expectColor(page, ON_OLIVE, exposed(PATCHES[0], 1));
});
