// The same code renders a corpus when it is recorded and when it is checked.

import { basename, dirname, join } from 'node:path';
import sharp from 'sharp';
import { applyRecipe } from '../../src/core/graph/recipe.ts';
import { storedHistorySchema } from '../../src/core/autosave/stored-history.ts';
import { packedSchema } from '../../src/core/autosave/packing.ts';
import { readDocument, type Engine, type TintypeDocument } from '../../src/engine/index.ts';
import { filesIn, readRecord, RELEASES_FOLDER } from './corpus.ts';
import type { WebHost } from './web-host.ts';

/** sRGB RGBA at 8 bits. */
export interface Render {
  readonly width: number;
  readonly height: number;
  readonly data: Uint8Array;
}

/** Renders by name. They are stored as one picture, each below the last. */
export type Sheet = Record<string, Render>;

/** The picture in `stored/pictures` that presets and saved kernels are tried on. */
export const SUBJECT = 'card.png';

/** Every node but the supporting ones, whose ids start with `_`, and sources that lead on. */
export async function sheetOfDocument(engine: Engine, path: string): Promise<Sheet> {
  const document = await readDocument(path);
  const sheet: Sheet = {};
  for (const { id, type } of document.nodes) {
    if ((type === 'source' && id !== document.output) || id.startsWith('_')) continue;
    sheet[id] = await engine.render(document, { output: id });
  }
  return sheet;
}

export async function sheetOfLooks(engine: Engine, folder: string): Promise<Sheet> {
  const sheet: Sheet = {};
  for (const path of filesIn(folder).filter((each) => basename(dirname(each)) === 'looks')) {
    sheet[basename(path)] = await renderPreset(engine, await readDocument(path), folder);
  }
  return sheet;
}

/**
 * All that a host finds in the data folder: open and recent files, each step of their histories,
 * presets and saved kernels.
 */
export async function sheetOfDataFolder(
  engine: Engine,
  host: WebHost,
  folder: string,
): Promise<Sheet> {
  const sheet: Sheet = {};
  async function add(kind: string, file): Promise<void> {
    const { name, error, missing, edited, document, history } = file;
    if (error || missing.length > 0) throw new Error(error ?? `${name} misses ${missing}.`);
    sheet[`${kind} ${name}`] = await engine.render(edited ?? document);
    if (!history) return;
    const { past, present, future } = packedSchema(storedHistorySchema).parse(history);
    for (const [index, step] of [...past, present, ...future].entries()) {
      const render = await engine.render(step.document);
      sheet[`${kind} ${name} step ${index} ${step.label}`] = render;
    }
  }

  const session = await host.call('session.restore');
  for (const file of session.files) {
    await add(file.path === session.current ? 'current' : 'open', file);
  }
  const open = new Set(session.files.map(({ path }) => path));
  for (const { path } of await host.call('recent.list')) {
    if (!open.has(path)) await add('recent', (await host.call('recent.open', { path }))[0]);
  }
  for (const { name, document } of await host.call('presets.list')) {
    sheet[`preset ${name}`] = await renderPreset(engine, document, folder);
  }
  for (const { name, params } of (await host.call('settings.read')).kernels.saved) {
    const nodes = [
      { id: 'photo', type: 'source' },
      { id: 'saved', type: 'kernel', inputs: { image: 'photo' }, params },
    ];
    const document = { format: 'tintype', version: 1, nodes, output: 'saved' };
    sheet[`kernel ${name}`] = await renderPreset(engine, document, folder);
  }
  return sheet;
}

async function renderPreset(
  engine: Engine,
  preset: TintypeDocument,
  folder: string,
): Promise<Render> {
  const photo = join(folder, 'pictures', SUBJECT);
  const document = applyRecipe(preset, photo, await engine.describe(photo));
  return engine.render(document);
}

/** Gives the sizes that `readSheet` cuts it up by. */
export async function writeSheet(sheet: Sheet, path: string): Promise<Record<string, string>> {
  const renders = Object.values(sheet);
  const width = Math.max(...renders.map((render) => render.width));
  const rows = renders.flatMap((render) =>
    Array.from({ length: render.height }, (_, y) => Buffer.concat([rowOf(render, y)], 4 * width)),
  );
  await sharp(Buffer.concat(rows), { raw: { width, height: rows.length, channels: 4 } })
    .png({ compressionLevel: 9, adaptiveFiltering: true })
    .toFile(path);
  return Object.fromEntries(
    Object.entries(sheet).map(([name, render]) => [name, `${render.width}x${render.height}`]),
  );
}

export async function readSheet(release: string, name: string): Promise<Sheet> {
  const path = join(RELEASES_FOLDER, release, 'renders', `${name}.png`);
  const { data, info } = await sharp(path).raw().toBuffer({ resolveWithObject: true });
  const sheet: Sheet = {};
  let top = 0;
  for (const [key, size] of Object.entries<string>(readRecord(release, 'renders.json')[name])) {
    const [width, height] = size.split('x').map(Number);
    const rows = Array.from({ length: height }, () =>
      rowOf({ ...info, data }, top++).subarray(0, 4 * width),
    );
    sheet[key] = { width, height, data: Buffer.concat(rows) };
  }
  return sheet;
}

function rowOf({ width, data }: Render, y: number): Uint8Array {
  return data.subarray(4 * width * y, 4 * width * (y + 1));
}
