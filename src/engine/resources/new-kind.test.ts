// A new filter with a new kind of resource is a descriptor, a provider and their index lines. The
// engine, the service and the window here are the real ones.

import { readdirSync, rmSync } from 'node:fs';
import sharp from 'sharp';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { Editor } from '../../../testing/editor/editor.ts';
import { storedPixels } from '../../../testing/picture-files.ts';
import { decode, encode } from '../../../testing/raster.ts';
import { useScratchFolder } from '../../../testing/scratch-folder.ts';
import { Engine } from '../index.ts';

const { GAIN, jobs, gate } = vi.hoisted(() => ({
  GAIN: { name: 'gain-to-white', slow: true },
  jobs: [],
  gate: { opened: Promise.resolve() },
}));

vi.mock('../../core/filters/light/index.ts', async (original) => {
  const { defineAdjustment } = await import('../../core/filters/define.ts');
  const { needOfSource } = await import('../../core/filters/needs.ts');
  const { transformColor } = await import('../../core/operations/color-matrix.ts');
  const { mapPicture } = await import('../../core/operations/picture.ts');
  const whiten = defineAdjustment({
    name: 'whiten',
    title: 'Whiten',
    category: 'light',
    description: 'Multiplies by whatever makes the unedited photo’s first pixel white.',
    params: {},
    needs: () => ({ gain: needOfSource('image', GAIN) }),
    adjust: (image, _values, { resources: { gain } }) =>
      mapPicture(image, 'linear', (color) =>
        transformColor(color, [gain, 0, 0, 0, gain, 0, 0, 0, gain]),
      ),
  });
  return { LIGHT_FILTERS: [...(await original()).LIGHT_FILTERS, whiten] };
});

vi.mock('./providers.ts', async (original) => {
  const gainToWhite = {
    kind: GAIN,
    storedVersion: 1,
    draft: async () => 2,
    async make(job) {
      jobs.push(job);
      const { data } = await job.picture.pixels();
      job.onProgress(0.5);
      const cancelled = new Promise((end) => job.signal.addEventListener('abort', end));
      await Promise.race([gate.opened, cancelled]);
      job.signal.throwIfAborted();
      return 1 / decode(data[0] / 65535);
    },
  };
  return { PROVIDERS: [...(await original()).PROVIDERS, gainToWhite] };
});

const scratch = useScratchFolder();
const PATIENTLY = { timeout: 60_000 };
const GREY = 100;
const timesGrey = (gain) => Math.round(255 * encode(gain * decode(GREY / 255)));

let engine;
beforeEach(async () => {
  const create = { width: 8, height: 8, channels: 3, background: `rgb(${GREY},${GREY},${GREY})` };
  await sharp({ create }).toFile(scratch('grey.png'));
  engine = await Engine.create({ cacheFolder: scratch('derived') });
  jobs.length = 0;
  gate.opened = Promise.resolve();
});
afterEach(async () => {
  await engine.close();
  vi.unstubAllGlobals();
});

function holdBack() {
  let open;
  gate.opened = new Promise((resolve) => (open = resolve));
  return open;
}

const whitened = (ev = 0) => ({
  format: 'tintype',
  version: 1,
  nodes: [
    { id: 'photo', type: 'source', params: { path: scratch('grey.png') } },
    { id: 'light', type: 'exposure', params: { ev }, inputs: { image: 'photo' } },
    { id: 'whiten', type: 'whiten', inputs: { image: 'light' } },
  ],
  output: 'whiten',
});

const previewed = async (document) => (await engine.render(document, { atOnce: true })).data[0];

test('a preview passes over the node, then shows the draft, then the result', async () => {
  expect(await previewed(whitened())).toBe(GREY);
  await engine.prepare(whitened(), 'whiten', { draft: true });
  expect(await previewed(whitened())).toBe(timesGrey(2));
  expect(jobs).toHaveLength(0);
  await engine.prepare(whitened(), 'whiten');
  expect(await previewed(whitened())).toBe(255);
});

test('an export waits for it, with its progress, and no slider makes it again', async () => {
  const fractions = [];
  await engine.prepare(whitened(), 'whiten', { draft: true });
  await engine.export(whitened(-1), scratch('out.png'), { onProgress: (at) => fractions.push(at) });
  expect((await storedPixels(scratch('out.png'))).data[0]).toBeCloseTo(255 * encode(0.5), -0.3);
  expect(fractions).toEqual(fractions.toSorted());
  expect([fractions[0], fractions.at(-1)]).toEqual([0.4, 1]);
  expect(await previewed(whitened(-2))).toBe(Math.round(255 * encode(0.25)));
  expect(jobs).toHaveLength(1);
});

test('callers share the work, which stops only when the last of them cancels', async () => {
  const open = holdBack();
  const [first, second] = [new AbortController(), new AbortController()];
  const [one, two] = [first, second].map(({ signal }) =>
    engine.prepare(whitened(), 'whiten', { signal }),
  );
  await expect.poll(() => jobs, PATIENTLY).toHaveLength(1);
  await previewed(whitened());
  first.abort();
  await expect(one).rejects.toMatchObject({ name: 'AbortError' });
  expect(jobs[0].signal.aborted).toBe(false);
  second.abort();
  await expect(two).rejects.toMatchObject({ name: 'AbortError' });
  expect(jobs.map(({ signal }) => signal.aborted)).toEqual([true]);
  open();
  expect((await engine.render(whitened())).data[0]).toBe(255);
});

test('it outlives the engine in its folder, and deleting that loses only time', async () => {
  for (const made of [1, 1, 2]) {
    if (made === 2) rmSync(scratch('derived'), { recursive: true });
    expect((await engine.render(whitened())).data[0]).toBe(255);
    expect([jobs.length, readdirSync(scratch('derived')).length]).toEqual([made, 1]);
    await engine.close();
  }
});

test('the window has it made, shows its progress, and can cancel and finish it', async () => {
  const open = holdBack();
  const editor = await Editor.start(scratch());
  const { commitEdit, runCommand, allCommands, startWork, stopWork, useResources } = editor.page;
  const work = () => useResources.getState().tasks.whiten?.work;
  editor.chosen = [scratch('grey.png')];
  runCommand(allCommands().find(({ id }) => id === 'open'));
  await editor.settle();

  commitEdit('Whiten', () => whitened());
  await expect.poll(work, PATIENTLY).toEqual({ state: 'making', fraction: 0.5 });
  commitEdit('Exposure', () => whitened(1));
  expect([work().state, jobs[0].signal.aborted]).toEqual(['making', false]);
  stopWork('whiten');
  await editor.settle();
  expect([work(), jobs[0].signal.aborted]).toEqual([{ state: 'stopped', hasDraft: true }, true]);

  open();
  const { redraws } = editor.page.useCanvas.getState();
  startWork('whiten');
  await editor.settle();
  expect([work(), jobs.length]).toEqual([undefined, 2]);
  expect(editor.page.useCanvas.getState().redraws).toBeGreaterThan(redraws);
  await editor.quit();
});
