import { copyFile, readFile, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { seriousViolations } from './support/accessibility.ts';
import { typeValue, valueOf } from './support/adjustments.ts';
import { dropPhoto } from './support/files.ts';
import { expect, test } from './support/launch.ts';
import { encodePng, patches } from './support/pictures.ts';
import { expectShown, giveName, runCommand, saveStateOf } from './support/saving.ts';
import { storedSettings } from './support/settings.ts';

test.beforeEach(({ app }) =>
  test.skip(app.host !== 'web', 'They need tabs, or the page’s dialogs.'),
);

test('two tabs share edits and kernels, and the steps outlast a reload', async ({ app, page }) => {
  await dropPhoto(page, patches());
  const other = await page.context().newPage();
  await other.goto(page.url());
  await dropPhoto(other, patches());
  await typeValue(page, 'Exposure', '1');
  await typeValue(other, 'Saturation', '2');
  for (const tab of [page, other]) {
    await expect.poll(() => valueOf(tab, 'Exposure')).toBe(1);
    await expect.poll(() => valueOf(tab, 'Saturation')).toBe(2);
  }

  await page.reload();
  await page.getByRole('button', { name: /^Undo Saturation/ }).click();
  await expect.poll(() => valueOf(other, 'Saturation')).toBe(1);
  expect(await valueOf(other, 'Exposure')).toBe(1);

  for (const [name, tab] of Object.entries({ Mine: page, Yours: other })) {
    await runCommand(tab, 'Build a new kernel');
    await tab.getByRole('button', { name: 'Save to library…' }).click();
    await giveName(tab, name);
  }
  const saved = [{ name: 'Mine' }, { name: 'Yours' }];
  await expect.poll(() => storedSettings(app)).toMatchObject({ kernels: { saved } });
  await page.getByRole('button', { name: 'Library', exact: true }).click();
  await expect(page.getByRole('menuitem', { name: 'Yours' })).toBeVisible();

  // A photo that one tab closes stays on the list of open ones, which exports and launches go by.
  await page.keyboard.press('Escape');
  await Promise.all([
    other.waitForResponse('**/session.keepOpen'),
    runCommand(page, 'Close photo'),
  ]);
  await expectShown(await app.restart(), 'photo.png');
});

test('leaving is asked about while an edit is unwritten, and only then', async ({ page }) => {
  const wouldAsk = () =>
    page.evaluate(() => !dispatchEvent(new Event('beforeunload', { cancelable: true })));
  await dropPhoto(page, patches());
  expect(await wouldAsk()).toBe(false);
  let release = () => {};
  const held = new Promise((resolve) => (release = resolve));
  await page.route('**/edits.keep', (route) => held.then(() => route.continue()));
  await typeValue(page, 'Exposure', '1');
  await expect(saveStateOf(page)).toHaveText('Keeping…');
  expect(await wouldAsk()).toBe(true);
  release();
  await expect(saveStateOf(page)).toHaveText('Edited');
  expect(await wouldAsk()).toBe(false);
});

test('a closed stack is found again, and once saved asks before replacing a change', async ({
  app,
  page,
}) => {
  const frames = ['1.png', '2.png'].map((name) => join(app.exportFolder, name));
  await writeFile(frames[0], await encodePng(patches()));
  await copyFile(frames[0], frames[1]);
  await app.restart({ files: frames });
  await expectShown(page, '1.png');
  await page.getByRole('listbox', { name: 'Open photos' }).press('ControlOrMeta+a');
  await runCommand(page, 'Stack 2 selected photos');
  await expectShown(page, '1 stack.tintype');
  await runCommand(page, 'Close all photos');
  await runCommand(page, 'Clear recent files');
  await runCommand(page, 'Open an unsaved stack');
  await expect(page.getByRole('dialog')).toContainText('2 frames');
  expect(await seriousViolations(page)).toEqual([]);
  await page
    .getByRole('dialog')
    .getByRole('button', { name: /^1 stack/ })
    .click();
  await expectShown(page, '1 stack.tintype');

  await page.keyboard.press('ControlOrMeta+S');
  await giveName(page, 'Pier');
  await expectShown(page, 'Pier.tintype');
  const path = join(app.exportFolder, 'Pier.tintype');
  const changed = `${await readFile(path, 'utf8')}\n`;
  await writeFile(path, changed);
  await page.keyboard.press('ControlOrMeta+S');
  await expect(page.getByRole('dialog')).toContainText('“Pier.tintype” has changed on disk');
  expect(await readFile(path, 'utf8')).toBe(changed);
  await page.getByRole('button', { name: 'Replace' }).click();
  await expect.poll(() => readFile(path, 'utf8')).not.toBe(changed);
  await runCommand(page, 'Open an unsaved stack');
  await expect(page.getByRole('dialog')).toContainText('There are none now.');
});

test('a picture that takes an open photo’s place is offered its edits, and not given them', async ({
  app,
  page,
}) => {
  const path = join(app.exportFolder, 'card.png');
  await writeFile(path, await encodePng(patches(400, 300)));
  await app.restart({ files: [path] });
  await Promise.all([page.waitForResponse('**/edits.keep'), typeValue(page, 'Exposure', '1')]);
  await writeFile(path, await encodePng(patches(300, 400)));
  // The window has kept the focus, as it does while a card is changed.
  await page.waitForTimeout(600);
  await page.mouse.move(400, 20);
  await expect(saveStateOf(page)).toHaveText('Original');
  await page.getByRole('button', { name: 'Use those edits' }).click();
  await expect.poll(() => valueOf(page, 'Exposure')).toBe(1);
});
