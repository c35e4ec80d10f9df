import fc from 'fast-check';
import { expect, it } from 'vitest';
import { noise } from '../../../testing/raster.ts';
import { FLOAT_RGBA, graphOf, lowerGraph } from '../../../testing/render.ts';
import { CpuBackend } from '../backends/cpu.ts';
import { RenderQueue } from './render-queue.ts';

/** Counts the working memory that is alive, and can be made to fail. */
class CountingBackend extends CpuBackend {
  live = new Set();
  peak = 0;
  failing = false;

  get bytes() {
    return [...this.live].reduce((sum, memory) => sum + memory.length, 0);
  }

  allocate(byteLength) {
    const memory = super.allocate(byteLength);
    this.live.add(memory);
    this.peak = Math.max(this.peak, this.bytes);
    return memory;
  }

  release(memory) {
    this.live.delete(memory);
  }

  run(label, passes) {
    return this.failing
      ? Promise.reject(new Error('The device was lost.'))
      : super.run(label, passes);
  }
}

const photo = noise(96, 50);
const PICTURE_BYTES = 96 * 50 * 3 * 4;

async function renderBlurs(queue, sigmas, view) {
  const nodes = sigmas.map((sigma, index) => ({
    id: `${index}`,
    type: 'gaussian-blur',
    params: { sigma },
    inputs: { image: index ? `${index - 1}` : 'photo' },
  }));
  return queue.render(await lowerGraph(queue, graphOf({ photo }, nodes)), {
    label: 'Test',
    encoding: FLOAT_RGBA,
    view,
  });
}

it('reuses a buffer after its last reader, so twenty blurs need two', async () => {
  const backend = new CountingBackend();
  await renderBlurs(new RenderQueue(backend, 2 ** 28), Array(20).fill(1));
  expect(backend.peak).toBe(2 * PICTURE_BYTES);
});

it('stays within its budget between frames, and frees everything when it is cleared', async () => {
  const frames = fc.array(fc.array(fc.constantFrom(1, 2, 9), { minLength: 1, maxLength: 8 }), {
    maxLength: 6,
  });
  const property = fc.asyncProperty(
    fc.integer({ min: 0, max: 8 }),
    frames,
    async (pictures, edits) => {
      const backend = new CountingBackend();
      const queue = new RenderQueue(backend, pictures * PICTURE_BYTES);
      for (const [index, sigmas] of edits.entries()) {
        await renderBlurs(queue, sigmas, `view ${index % 2}`);
        expect(backend.bytes).toBeLessThanOrEqual(pictures * PICTURE_BYTES);
      }
      await queue.clear();
      expect(backend.bytes).toBe(0);
    },
  );
  await fc.assert(property, { seed: 3, numRuns: 40 });
});

it('keeps nothing from a frame that failed, and renders the next', async () => {
  const backend = new CountingBackend();
  const queue = new RenderQueue(backend, 2 ** 28);
  backend.failing = true;
  await expect(renderBlurs(queue, [1, 2], 'canvas')).rejects.toThrow('The device was lost.');
  expect(backend.bytes).toBe(0);
  backend.failing = false;
  const fresh = await renderBlurs(new RenderQueue(new CpuBackend(), 0), [1, 2]);
  expect((await renderBlurs(queue, [1, 2], 'canvas')).data).toEqual(fresh.data);
});
