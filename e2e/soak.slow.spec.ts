import { execFileSync } from 'node:child_process';
import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import type { Page } from '@playwright/test';
import sharp from 'sharp';
import { photoDocument } from '../src/core/graph/recipe.ts';
import { fingerprintOfPicture } from '../src/engine/containers/fingerprint.ts';
import { recordNameOf } from '../src/service/autosave/edit-record.ts';
import { Engine } from '../dist/engine/index.js';
import { largestDifference, noisePixels, sharpOf } from '../testing/picture-files.ts';
import { seededRandom } from '../testing/raster.ts';
import { pictureOf } from './support/canvas.ts';
import { expect, test, type App } from './support/launch.ts';
import { actAtRandom } from './support/random-actions.ts';

const SEED = Number(process.env['TINTYPE_SEED'] ?? 1);
const ACTIONS = Number(process.env['TINTYPE_ACTIONS'] ?? 2000);
const PHOTOS = 50;
const ACTIONS_A_CHECK = 25;

async function drawPhotos(folder: string): Promise<string[]> {
  const paths = Array.from({ length: PHOTOS }, (_, index) =>
    join(folder, `${index}.${index % 3 ? 'jpg' : 'png'}`),
  );
  for (const [index, path] of paths.entries()) {
    // Most fit the canvas at 100%, where its pixels can be checked.
    const width = index % 5 === 4 ? 3000 : 400 + index;
    await sharpOf(noisePixels(12 + index, (8 + index / 2) | 0, 3, 8))
      .resize(width)
      .toFile(path);
  }
  return paths;
}

/** Whether the canvas could be checked against what another engine makes of the edits on disk. */
async function expectFreshFrame(
  { page, dataFolder, exportFolder }: App,
  engine: Engine,
): Promise<boolean> {
  let checked = false;
  await expect(async () => {
    await page.keyboard.press('Escape');
    await page.keyboard.press('ControlOrMeta+0');
    await page.evaluate(() => document.activeElement?.blur());
    const path = join(exportFolder, await page.getByRole('heading', { level: 1 }).innerText());
    const fingerprint = await fingerprintOfPicture(path);
    const kept = await readFile(
      join(dataFolder, 'edits', recordNameOf({ path, fingerprint })),
      'utf8',
    ).then(JSON.parse, () => ({}));
    const edited = kept.document ?? photoDocument(path);
    const { fullSize } = await engine.render(edited, { scale: 0.01, lenient: true });
    checked = fullSize.width < 700 && fullSize.height < 420;
    if (!checked) return;

    const expected = await engine.render(edited, { lenient: true });
    const shown = await pictureOf(page).evaluate((canvas: HTMLCanvasElement) => canvas.toDataURL());
    const pixels = await sharp(Buffer.from(shown.split(',')[1]!, 'base64'))
      .ensureAlpha()
      .raw()
      .toBuffer();
    // A canvas keeps its colours multiplied by alpha.
    const multiplied = (data) =>
      data.map((value, index) => (index % 4 === 3 ? value : (value * data[index | 3]) / 255));
    expect(pixels.length, path).toBe(expected.data.length);
    expect(
      largestDifference(multiplied(pixels), multiplied(expected.data)),
      path,
    ).toBeLessThanOrEqual(2);
  }).toPass({ timeout: 30_000 });
  return checked;
}

async function megabytesOf(page: Page, host: number): Promise<{ page: number; host: number }> {
  const session = await page.context().newCDPSession(page);
  await session.send('HeapProfiler.collectGarbage');
  const { usedSize, embedderHeapUsedSize, backingStorageSize } =
    await session.send('Runtime.getHeapUsage');
  await session.detach();
  const kilobytes = Number(execFileSync('ps', ['-o', 'rss=', '-p', String(host)]));
  return {
    page: Math.round((usedSize + embedderHeapUsedSize + backingStorageSize) / 1e6),
    host: Math.round(kilobytes / 1e3),
  };
}

test(`${ACTIONS} random actions give no error and no stale frame, and memory levels off`, async ({
  app,
}) => {
  test.setTimeout(3_600_000);
  const page = await app.restart({ files: await drawPhotos(app.exportFolder) });
  await expect(page.getByText(`1 of ${PHOTOS}`)).toBeVisible();
  const engine = await Engine.create({ backend: 'cpu' });
  const random = seededRandom(SEED);
  const memory = [];
  let checks = 0;

  for (let done = 1; done <= ACTIONS; done++) {
    const name = await actAtRandom(page, random);
    const errors = await page.locator('[aria-label=Messages] [role=alert]').allInnerTexts();
    expect(errors, `after action ${done}, to ${name}`).toEqual([]);
    if (done % ACTIONS_A_CHECK > 0) continue;
    checks += Number(await expectFreshFrame(app, engine));
    for (const dismiss of (await page.getByRole('button', { name: 'Dismiss' }).all()).reverse())
      await dismiss.click({ timeout: 1000 }).catch(() => undefined);
    memory.push(await megabytesOf(page, app.pid));
  }

  expect(checks).toBeGreaterThan(memory.length / 2);
  for (const part of ['page', 'host'] as const) {
    const peaks = [0, 1, 2, 3].map((quarter) =>
      Math.max(
        ...memory
          .slice((quarter * memory.length) / 4, ((quarter + 1) * memory.length) / 4)
          .map((each) => each[part]),
      ),
    );
    console.log(`The ${part}'s peak in each quarter: ${peaks.join(', ')} MB`);
    expect.soft(peaks[3], part).toBeLessThanOrEqual(1.15 * Math.max(...peaks.slice(0, 3)));
  }
});
