import { rm } from 'node:fs/promises';
import { basename, dirname } from 'node:path';
import { readRecord, RELEASES, unpack } from '../testing/releases/corpus.ts';
import { valueOf } from './support/adjustments.ts';
import { tileOf } from './support/graph.ts';
import { expect, test } from './support/launch.ts';
import { expectShown, framesOf, saveStateOf } from './support/saving.ts';
import { buttonOf, expectShape } from './support/tools.ts';

for (const release of RELEASES) {
  test(`the window shows the work in a data folder of ${release}`, async ({ app }) => {
    await app.kill();
    await rm(app.dataFolder, { recursive: true });
    unpack(release, dirname(app.dataFolder));
    const page = await app.restart();

    const { paths, current } = readRecord(release, 'stored/data/session.json');
    await expectShown(page, basename(current));
    await expect(framesOf(page)).toHaveCount(paths.length);
    await framesOf(page).first().click();
    await expectShown(page, 'Dusk à 写真.jpg');
    await expect(saveStateOf(page)).toHaveText('Edited');
    expect([await valueOf(page, 'Exposure'), await valueOf(page, 'Shadows')]).toEqual([0.5, 40]);
    await expectShape(page, 1);
    await expect(buttonOf(page, 'Lifted')).toBeVisible();
    await expect(tileOf(page, 'Faded swap')).toBeAttached();
    await buttonOf(page, 'Export…').click();
    await expect(page.getByRole('radio', { name: 'WebP' })).toBeChecked();
  });
}
