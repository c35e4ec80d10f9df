import { afterEach, expect, test, vi } from 'vitest';
import { largestDifference, noise } from '../../../testing/raster.ts';
import { applyFilter, graphOf, lowerGraph, render } from '../../../testing/render.ts';
import { equalize } from '../../core/filters/light/equalize.ts';
import { CpuBackend } from '../backends/cpu.ts';
import { Engine } from '../engine.ts';
import { RenderQueue } from '../render/render-queue.ts';
import { histograms } from './histograms.ts';

afterEach(() => vi.restoreAllMocks());

const chainOf = (length, type = 'equalize', params = {}) =>
  Array.from({ length }, (_, at) => ({
    id: `${at + 1}`,
    type,
    params,
    inputs: { image: `${at}` },
  }));

// A picture longer than 1024 pixels is measured at another scale than it is shown at.
test.each([64, 1100])('a chain of measuring filters grows linearly, %i wide', async (width) => {
  const picture = noise(width, 8);
  const workFor = async (length) => {
    const backend = new CpuBackend();
    const [run, build] = [vi.spyOn(backend, 'run'), vi.spyOn(equalize, 'build').mockClear()];
    await lowerGraph(new RenderQueue(backend, 2 ** 26), graphOf({ 0: picture }, chainOf(length)));
    const steps = run.mock.calls.flatMap(([, passes]) => passes.flatMap(({ pass }) => pass.steps));
    return { steps: steps.length, builds: build.mock.calls.length };
  };
  const [short, long] = [await workFor(10), await workFor(40)];
  expect(long.steps / short.steps).toBeLessThan(4.5);
  expect(long.builds / short.builds).toBeLessThan(4.5);
});

test('each filter of a chain measures what the one before it made', async () => {
  const params = { opacity: 0.5 };
  const picture = noise(40, 30);
  let inTurn = picture;
  for (let step = 0; step < 3; step++)
    inTurn = await applyFilter('auto-tone', params, { image: inTurn });
  const atOnce = await render(graphOf({ 0: picture }, chainOf(3, 'auto-tone', params)));
  expect(largestDifference(atOnce, inTurn)).toBeLessThan(1e-3);
  expect(largestDifference(atOnce, picture)).toBeGreaterThan(2);
});

test.each(['export', 'exportLut'])('%s stops at the next measurement', async (method) => {
  const engine = await Engine.create({ backend: 'cpu' });
  const controller = new AbortController();
  const { make } = histograms;
  const measure = vi.spyOn(histograms, 'make').mockImplementation((job) => {
    controller.abort();
    return make(job);
  });
  const head = { id: '0', type: 'random-noise', params: { width: 32, height: 32 } };
  const document = { format: 'tintype', version: 1, nodes: [head, ...chainOf(20)], output: '20' };
  const exporting = engine[method](document, 'never.png', { signal: controller.signal });
  await expect(exporting).rejects.toMatchObject({ name: 'AbortError' });
  expect(measure).toHaveBeenCalledOnce();
  await engine.close();
});

test('a drag keeps the last measurement, and the frame at rest catches up', async () => {
  const engine = await Engine.create({ backend: 'cpu' });
  const measure = vi.spyOn(histograms, 'make');
  const documentAt = (ev) => ({
    format: 'tintype',
    version: 1,
    nodes: [
      { id: 'noise', type: 'random-noise', params: { width: 32, height: 32 } },
      { id: '0', type: 'exposure', params: { ev }, inputs: { image: 'noise' } },
      ...chainOf(1, 'auto-tone'),
    ],
    output: '1',
  });
  const frameAt = async (ev, canvas) => (await engine.render(documentAt(ev), { canvas })).data;
  await frameAt(-0.1, 'resting');
  for (const ev of [-0.3, -0.6]) await frameAt(ev, 'dragging');
  const dragged = await frameAt(-1, 'dragging');
  expect(measure).toHaveBeenCalledOnce();

  const rested = await frameAt(-1, 'resting');
  expect(measure).toHaveBeenCalledTimes(2);
  // Auto tone stretches the darkened picture to white again, once it has measured that.
  const whiteOf = (data) => Math.max(...data.filter((_, index) => index % 4 < 3));
  expect(whiteOf(dragged)).toBeLessThan(200);
  expect(whiteOf(rested)).toBe(255);
  await engine.close();
});
