// What a drag costs on Metal, where each new structure of pass must be compiled before it runs.

import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import fc from 'fast-check';
import { afterAll, afterEach, beforeAll, describe, expect, test, vi } from 'vitest';
import { hasStandIn, standInForSuite } from '../../../testing/metal/stand-in/vitest.ts';
import { noisePixels, sharpOf } from '../../../testing/picture-files.ts';
import { unwrap } from '../../core/api/reply.ts';
import { withEverydayFilters } from '../../core/editing/edit-adjustments.ts';
import { photoDocument } from '../../core/graph/recipe.ts';
import { findFilter } from '../../core/filters/catalogue.ts';
import { Engine } from '../../engine/index.ts';
import { createService } from '../index.ts';

const PATIENCE = { timeout: 60_000 };

describe.skipIf(!hasStandIn)('on Metal', () => {
  const metal = standInForSuite();
  const folder = mkdtempSync(join(tmpdir(), 'tintype-test-'));
  const path = join(folder, 'photo.jpg');
  const fresh = withEverydayFilters(photoDocument(path));
  let service;

  const ours = (type) =>
    metal()
      .events(type)
      .filter(({ pid }) => pid === process.pid);
  const compilesEnd = () =>
    vi.waitUntil(async () => {
      const finished = ours('compile-finished').length;
      await new Promise((resolve) => setTimeout(resolve, 100));
      return ours('compile-started').length === finished;
    }, PATIENCE);

  const show = async (document, view = {}) =>
    unwrap(await service.call('preview.render', { document, scale: 0.2, ...view }));

  function moved(document, id, name, value) {
    const nodes = document.nodes.map((node) =>
      node.id === id ? { ...node, params: { ...node.params, [name]: value } } : node,
    );
    return { ...document, nodes };
  }

  const SLIDERS = fresh.nodes.slice(1).flatMap(({ id, type }) =>
    Object.entries(findFilter(type).params)
      .filter(([, { neutral }]) => typeof neutral === 'number')
      .map(([name, { slider }]) => ({ id, name, slider })),
  );

  async function drag(document, { id, name, slider: [low, high] }, view) {
    let now = document;
    for (const share of [0.55, 0.6, 0.3]) {
      now = moved(now, id, name, low + share * (high - low));
      await show(now, view);
    }
    return now;
  }

  beforeAll(async () => {
    vi.stubEnv('TINTYPE_METAL_ADDON', metal().addonPath).stubEnv('TINTYPE_DATA_DIR', folder);
    await sharpOf(noisePixels(2100, 1400, 3, 8)).toFile(path);
    const engine = await Engine.create({ backend: 'metal' });
    metal().set({ skipKernels: true });
    service = createService(engine, { name: 'web', dataFolder: folder, emit() {} });
    await service.open([path]);
    await compilesEnd();
  });
  afterEach(async () => {
    metal().set({ compileDelay: undefined, frameDelay: undefined });
    await compilesEnd();
  });
  afterAll(async () => {
    await service.close();
    rmSync(folder, { recursive: true });
  });

  // A frame that waited for a compile would never come.
  test('no drag on a new photo’s sliders waits for a compile, alone or after others', async () => {
    metal().set({ compileDelay: Infinity });
    const view = fc.constantFrom(
      { scale: 0.2, histogram: true },
      { scale: 1, region: { x: 500, y: 400, width: 400, height: 300 }, histogram: true },
    );
    const drags = fc.array(fc.constantFrom(...SLIDERS), { minLength: 2, maxLength: 6 });
    const before = ours('compile-finished').length;
    for (const profile of ['srgb', 'display-p3']) {
      await show(fresh, { profile });
      for (const slider of SLIDERS) await drag(fresh, slider, { profile });
      for (const [sliders, where] of fc.sample(fc.tuple(drags, view), { seed: 1, numRuns: 8 })) {
        let document = fresh;
        for (const slider of sliders)
          document = await drag(document, slider, { ...where, profile });
      }
    }
    expect(ours('compile-finished')).toHaveLength(before);
  });

  test('a drag is fused once its pipelines are ready, and then makes no buffers', async () => {
    metal().set({ compileDelay: 70 });
    const edited = moved(moved(fresh, 'contrast', 'amount', 1.2), 'saturation', 'amount', 1.2);
    let ev = 0;
    const passesOfNextFrame = async () => {
      await show(moved(edited, 'exposure', 'ev', (ev += 0.001)));
      return ours('commit')
        .at(-1)
        .dispatches.map(({ label }) => label);
    };
    await expect.poll(passesOfNextFrame, PATIENCE).toEqual(['Exposure + Contrast + Saturation']);
    const made = ours('buffer-made').length;
    for (let frame = 0; frame < 20; frame++) await passesOfNextFrame();
    expect(ours('buffer-made')).toHaveLength(made);
  });

  test('a thumbnail that must compile keeps no frame of the canvas waiting', async () => {
    metal().set({ compileDelay: Infinity });
    const twirl = { id: 'twirl', type: 'twirl', inputs: { image: 'photo' }, params: { angle: 90 } };
    const tile = { ...fresh, nodes: [...fresh.nodes, twirl], output: 'twirl' };
    const started = ours('compile-started').length;
    const thumbnail = vi.fn();
    const coming = show(tile, { scale: 0.05, lane: 'thumbnails' }).then(thumbnail);
    await vi.waitUntil(() => ours('compile-started').length > started, PATIENCE);
    await drag(fresh, SLIDERS[0]);
    expect(thumbnail).not.toHaveBeenCalled();
    metal().set({ compileDelay: undefined });
    await coming;
  });

  test('the canvas goes before thumbnails that were asked for first', async () => {
    metal().set({ frameDelay: Infinity });
    const order = [];
    const commits = ours('commit').length;
    const frames = [show(fresh, { lane: 'original' })];
    await vi.waitUntil(() => ours('commit').length > commits, PATIENCE);
    for (const lane of ['thumbnails', 'backdrop', 'canvas']) {
      frames.push(show(fresh, { lane }).then(() => order.push(lane)));
      // Time to reach the queue.
      await new Promise((resolve) => setTimeout(resolve, 300));
    }
    metal().set({ frameDelay: undefined });
    await Promise.all(frames);
    expect(order[0]).toBe('canvas');
  });
});
