import { describe, expect, test, vi } from 'vitest';
import { noise, pixelAt, raster } from '../../../testing/raster.ts';
import { FLOAT_RGBA, backend, graphOf, lowerGraph, type Graph } from '../../../testing/render.ts';
import { valuesAt } from '../../core/capture/picture.ts';
import { passesOf } from '../../core/capture/schema.ts';
import { traceEventsOf } from '../../core/capture/trace-events.ts';
import { renderInBands } from '../render/render-in-bands.ts';
import { RenderQueue } from '../render/render-queue.ts';
import { Recorder } from './recorder.ts';

const photo = raster(70, 50, (x, y) => [x / 20, y / 100, -0.25]);

function edits(ev: number, picture = photo): Graph {
  return graphOf({ photo: picture }, [
    { id: 'spare', type: 'contrast', inputs: { image: 'photo' }, params: { amount: 0.5 } },
    { id: 'spot', type: 'radial-mask', inputs: { image: 'photo' } },
    { id: 'idle', type: 'exposure', inputs: { image: 'photo', mask: 'spot' } },
    { id: 'off', type: 'exposure', bypass: true, inputs: { image: 'idle' }, params: { ev: 3 } },
    { id: 'lift', type: 'exposure', label: 'Lift', inputs: { image: 'off' }, params: { ev: 1 } },
    {
      id: 'soft',
      type: 'gaussian-blur',
      label: 'Soften',
      inputs: { image: 'lift' },
      params: { sigma: 2 },
    },
    { id: 'last', type: 'exposure', label: 'Last', inputs: { image: 'soft' }, params: { ev } },
  ]);
}

/** Renders each graph in turn, as the canvas would. */
async function play(graphs: Graph[], { watched = true, fromScratch = false } = {}) {
  const queue = new RenderQueue(backend, 2 ** 28);
  const recorder = new Recorder();
  const frames = [];
  for (const graph of graphs) {
    const watcher = watched ? recorder.watch(graph.document) : undefined;
    const request = {
      label: 'Preview',
      view: 'canvas',
      encoding: FLOAT_RGBA,
      watcher,
      fromScratch,
    };
    frames.push((await queue.render(await lowerGraph(queue, graph), request)).data);
  }
  await queue.clear();
  return { frames, capture: recorder.toCapture('Drag', backend.status) };
}

describe('a captured drag', async () => {
  const drag = [0.5, 1, 1.5].map((ev) => edits(ev));
  const { frames, capture } = await play(drag);

  test('has the same pixels as one that is not captured', async () => {
    expect(frames).toEqual((await play(drag, { watched: false })).frames);
  });

  test('says what was dropped, and why', () => {
    const { nodes, dropped } = capture.frames[0]!;
    expect(nodes).toHaveLength(8);
    expect(Object.fromEntries(dropped.map(({ node, reason }) => [node, reason]))).toEqual({
      spare: 'unused',
      spot: 'unused',
      idle: 'neutral',
      off: 'bypassed',
    });
  });

  test('holds the floats that a pass wrote, unclipped', () => {
    const lift = capture.passes.find(({ nodes }) => nodes.at(-1) === 'lift')!;
    const values = valuesAt(capture.pictures[lift.picture!]!, [69, 30]);
    expect(values).toHaveLength(3);
    for (const [channel, value] of values.entries()) {
      expect(value).toBeCloseTo(2 * pixelAt(photo, 69, 30)[channel]!, 4);
    }
  });

  test('shows the source that each pass is compiled from', () => {
    for (const { source, kernels } of capture.passes) {
      for (const kernel of kernels) expect(capture.sources[source]).toContain(`${kernel}(`);
    }
  });

  test('lists the work before the moving slider as hits, under its labels', () => {
    expect(passesOf(capture, 0).map(({ cache }) => cache)).not.toContain('hit');
    const passes = passesOf(capture, 2);
    const nodesThat = (wanted: string) =>
      new Set(passes.filter(({ cache }) => cache === wanted).flatMap(({ nodes }) => nodes));
    expect(nodesThat('miss')).toEqual(new Set(['last']));
    expect(nodesThat('hit')).toEqual(new Set(['photo', 'lift', 'soft']));

    const read = passes[passes.at(-1)!.reads[0]!]!;
    expect(read).toMatchObject({ label: 'Soften', cache: 'hit', milliseconds: 0 });
    // A blur leaves a ramp as it is.
    expect(valuesAt(capture.pictures[read.picture!]!, [30, 25])[0]).toBeCloseTo(3, 3);
  });

  test('is traced as passes within nodes within frames', () => {
    const events = traceEventsOf(capture);
    const slices = (category: string) => events.filter(({ cat }) => cat === category);
    const fitsIn = (category: string) => (inner: (typeof events)[number]) =>
      slices(category).some(
        (outer) =>
          events.indexOf(outer) < events.indexOf(inner) &&
          outer.ts! <= inner.ts! &&
          inner.ts! + inner.dur! <= outer.ts! + outer.dur!,
      );
    expect(slices('frame')).toHaveLength(3);
    expect([...slices('pass'), ...slices('cache')]).toHaveLength(capture.passes.length);
    expect(slices('pass').every(fitsIn('node'))).toBe(true);
    expect(slices('node').every(fitsIn('frame'))).toBe(true);
  });
});

test('a frame from scratch runs every pass, whatever is cached', async () => {
  const { capture } = await play([edits(1), edits(2), edits(2)], { fromScratch: true });
  expect(passesOf(capture, 2).map(({ label, cache }) => [label, cache])).toEqual(
    passesOf(capture, 0).map(({ label }) => [label, 'miss']),
  );
});

test('the pictures of many large frames stay within one budget', async () => {
  const large = noise(900, 700, 1);
  const { capture } = await play(
    [1, 2, 3, 4, 5, 6, 7, 8, 9, 10].map((ev) => edits(ev / 10, large)),
  );
  const bytes = capture.pictures.reduce((sum, { samples }) => sum + samples.length, 0);
  expect(bytes).toBeLessThanOrEqual(24e6);
  expect(Math.min(...capture.pictures.map(({ width }) => width))).toBeGreaterThan(200);
});

test("an export's bands make one frame, with whole pictures", async () => {
  const graph = edits(
    1,
    raster(1100, 1000, (x, y) => [x / 100, y / 100, 0]),
  );
  const queue = new RenderQueue(backend, 2 ** 28);
  const recorder = new Recorder();
  const onProgress = vi.fn();
  const watcher = recorder.watch(graph.document);
  await renderInBands(queue, await lowerGraph(queue, graph), FLOAT_RGBA, { watcher, onProgress });
  await queue.clear();
  expect(onProgress).toHaveBeenCalledTimes(2);

  const { frames, passes, pictures } = recorder.toCapture('Print', backend.status);
  const region = { x: 0, y: 0, width: 1100, height: 1000 };
  expect(frames).toMatchObject([{ label: 'Export', region }]);
  expect(passes.at(-1)).toMatchObject({ region, bytes: 1100 * 1000 * 16 });

  const lifts = passes.filter(({ nodes }) => nodes.at(-1) === 'lift');
  expect(lifts).toHaveLength(1);
  const picture = pictures[lifts[0]!.picture!]!;
  for (let y = 0; y < picture.height; y++) {
    expect(valuesAt(picture, [7, y])[1]).toBeCloseTo((2 * y * picture.step) / 100, 3);
  }
});
