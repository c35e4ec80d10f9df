// Uses the editor as a person would, so that the data folder holds what the page really stores.

import { watch } from 'node:fs';
import { mkdir, readdir, rename, rm } from 'node:fs/promises';
import { join } from 'node:path';
import { chromium, expect, type Page } from '@playwright/test';
import { typeValue } from '../../../e2e/support/adjustments.ts';
import { startExport } from '../../../e2e/support/files.ts';
import { nodeOf, tileOf } from '../../../e2e/support/graph.ts';
import {
  dropPaths,
  expectShown,
  framesOf,
  giveName,
  saveStateOf,
} from '../../../e2e/support/saving.ts';
import { expectStacked, goalOf, showView } from '../../../e2e/support/series.ts';
import { buttonOf, choose, dragOnPicture } from '../../../e2e/support/tools.ts';
import { findLightestChromium } from '../../../scripts/tooling/chromium.js';
import { startWebHost, type WebHost } from '../web-host.ts';

const ON_DISK = [
  'Dusk à 写真.jpg',
  'card.png',
  'closed.tif',
  'chart.dng',
  'hazy.png',
  'pasted 1.png',
  'pasted 2.png',
];

async function show(page: Page, name: string): Promise<void> {
  await framesOf(page).and(page.getByRole('option', { name })).click();
  await expectShown(page, name);
}

async function editOnDisk(page: Page): Promise<void> {
  await show(page, 'Dusk à 写真.jpg');
  await typeValue(page, 'Exposure', '0.5');
  await typeValue(page, 'Shadows', '40');
  await choose(page, 'Blur', 'Brush');
  await dragOnPicture(page, [0.2, 0.7], [0.8, 0.8]);
  await buttonOf(page, 'Save edits as a preset…').click();
  await giveName(page, 'Lifted');
  await page.keyboard.press('R');
  await page.getByRole('radio', { name: '1:1' }).click();
  await buttonOf(page, 'Done').click();
}

/** A saved document, with later edits that are not saved. */
async function saveAndGoOn(page: Page): Promise<void> {
  await show(page, 'card.png');
  await typeValue(page, 'Contrast', '1.2');
  await buttonOf(page, 'Teal and orange').click();
  await typeValue(page, 'Look strength', '60');
  await page.keyboard.press('ControlOrMeta+S');
  await giveName(page, 'Graded');
  await expect(saveStateOf(page)).toHaveText('Saved');
  await typeValue(page, 'Exposure', '-1');
}

async function editAndClose(page: Page): Promise<void> {
  await show(page, 'closed.tif');
  await typeValue(page, 'Saturation', '0.4');
  await buttonOf(page, 'Lifted').click();
  await typeValue(page, 'Preset strength', '70');
  await page.waitForTimeout(1500);
  await framesOf(page)
    .and(page.getByRole('option', { name: 'closed.tif' }))
    .click();
  await page.keyboard.press('Delete');
}

/** With a step that is undone, and a capture that has the mask's overlay in it. */
async function developRaw(page: Page, pictures: string): Promise<void> {
  await show(page, 'chart.dng');
  await typeValue(page, 'Exposure', '-1.5');
  await typeValue(page, 'Temperature', '60');
  await typeValue(page, 'Tint', '-30');
  await typeValue(page, 'Shadows', '80');
  await page.getByRole('button', { name: /^Undo / }).click();

  await show(page, 'hazy.png');
  await typeValue(page, 'Exposure', '2');
  await buttonOf(page, 'Mask Light').click();
  await page.getByRole('menuitem', { name: 'Linear' }).click();
  await page.keyboard.press('Shift+ControlOrMeta+F');
  await page.getByRole('textbox', { name: 'Capture name' }).fill('frame');
  await buttonOf(page, 'Save…').click();
  await expect(page.getByText('Saved “frame.json”')).toBeVisible();
  await rename(join(pictures, '../saved/frame.json'), join(pictures, '../captures/frame.json'));
  await showView(page, 'Edit');
}

async function buildKernel(page: Page, pictures: string): Promise<void> {
  await dropPaths(page, join(pictures, 'dropped.webp'));
  await expectShown(page, 'dropped.webp');
  await tileOf(page, 'New kernel').click();
  const expression = 'dim = slider(0.5, 0, 1); // the share that stays\ncolor.bgr * dim';
  await page.getByRole('textbox', { name: 'Expression' }).fill(expression);
  await typeValue(page, 'Dim', '0.9');
  await buttonOf(page, 'Save to library…').click();
  await giveName(page, 'Faded swap');
  // Moving a node makes a graph that keeps the text, and a mistake after that is kept as a draft.
  await nodeOf(page, 'Multiply').getByText('Multiply').hover();
  await page.mouse.down();
  await page.mouse.move(720, 450, { steps: 5 });
  await page.mouse.up();
  await expect(buttonOf(page, 'Undo Move nodes')).toBeVisible();
  await page.getByRole('textbox', { name: 'Expression' }).fill('colour * dim');
  await buttonOf(page, 'Done').click();
  await startExport(page, 'WebP');
  await expect(page.getByText('Exported')).toBeVisible();
}

async function stackUnsaved(page: Page, pictures: string): Promise<void> {
  await showView(page, 'Stack');
  await dropPaths(page, join(pictures, 'burst'));
  await goalOf(page, 'Remove people').click();
  await expectStacked(page, 'Remove people');
  await showView(page, 'Edit');
  await typeValue(page, 'Exposure', '0.3');
}

/** The host stops before it has unpacked the batch that holds the pasted edits. */
async function pasteAndCrash(page: Page, host: WebHost, data: string): Promise<void> {
  await show(page, 'chart.dng');
  await page.keyboard.press('Alt+ControlOrMeta+C');
  await show(page, 'pasted 1.png');
  await page.keyboard.press('Shift+ArrowRight');
  await page.waitForTimeout(1500);

  const batches = join(data, 'edit-batches');
  await mkdir(batches, { recursive: true });
  const crashed = new Promise((resolve) => {
    const watcher = watch(batches, (_, name) => {
      if (!name.endsWith('.json') || name.startsWith('.')) return;
      watcher.close();
      resolve(host.crash());
    });
  });
  await buttonOf(page, 'Photo actions').click();
  await page.getByRole('menuitem', { name: 'Paste edits to 2 photos' }).click();
  await crashed;
  expect(await readdir(batches)).toHaveLength(1);
  // A lock names a process, which means nothing on another machine.
  const locks = (await readdir(data)).filter((name) => name.startsWith('.tintype-lock-'));
  for (const name of locks) await rm(join(data, name));
}

export async function useEditor(folder: string): Promise<void> {
  const pictures = join(folder, 'pictures');
  const host = await startWebHost(
    folder,
    ON_DISK.map((name) => join(pictures, name)),
  );
  const browser = await chromium.launch({ executablePath: findLightestChromium() });
  const page = await browser.newPage({ viewport: { width: 1440, height: 900 } });
  try {
    await page.goto(host.url);
    for (const step of [
      editOnDisk,
      saveAndGoOn,
      editAndClose,
      developRaw,
      buildKernel,
      stackUnsaved,
    ]) {
      await step(page, pictures);
      // Edits are kept twice a second.
      await page.waitForTimeout(1500);
    }
    await pasteAndCrash(page, host, join(folder, 'data'));
  } finally {
    await browser.close();
    await host.stop();
  }
}
