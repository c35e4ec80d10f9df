import { describe, expect, it } from 'vitest';
import { StandInGpu } from '../../../../testing/metal/stand-in-gpu.ts';
import { noise } from '../../../../testing/raster.ts';
import { FLOAT_RGBA, graphOf, lowerGraph } from '../../../../testing/render.ts';
import { RenderQueue } from '../../render/render-queue.ts';
import { MetalBackend } from './backend.ts';

const image = noise(20, 10);

async function frameOn(queue, sigma) {
  const blur = { type: 'gaussian-blur', label: 'Soften', params: { sigma } };
  const graph = graphOf({ image }, [{ id: 'a', inputs: { image: 'image' }, ...blur }]);
  return queue.render(await lowerGraph(queue, graph), { label: 'Preview', encoding: FLOAT_RGBA });
}

describe('the Metal back end', () => {
  it("makes a frame one command buffer, grouped and labelled by the user's nodes", async () => {
    const gpu = new StandInGpu();
    await frameOn(new RenderQueue(new MetalBackend(gpu), 0), 1);
    expect(gpu.frames.map(({ label }) => label)).toEqual(['Preview']);
    const { passes } = gpu.frames[0].nodes.find(({ label }) => label === 'Soften');
    expect(passes.map(({ label }) => label)).toEqual(['Soften (convolve across)', 'Soften']);
    expect(passes[1].bindings.map(({ label }) => label)).toEqual([
      'Soften: parameters',
      'Output',
      'Soften (convolve across)',
      'Filter taps',
    ]);
    expect(gpu.compiled.map(({ label }) => label)).toContain('Soften');
  });

  it('compiles nothing when a slider moves, and frees all that it took', async () => {
    const gpu = new StandInGpu();
    const queue = new RenderQueue(new MetalBackend(gpu), 2 ** 20);
    await frameOn(queue, 1);
    const compiled = gpu.compiled.length;
    await frameOn(queue, 2);
    expect(gpu.compiled).toHaveLength(compiled);
    expect(gpu.buffers.size).toBeGreaterThan(0);
    await queue.clear();
    expect(gpu.buffers.size).toBe(0);
  });

  it('traces for as long as the work lasts, even if it fails', async () => {
    const gpu = new StandInGpu();
    const backend = new MetalBackend(gpu);
    expect(await backend.traceTo('a.gputrace', async () => gpu.trace)).toBe('a.gputrace');
    await expect(
      backend.traceTo('b.gputrace', () => Promise.reject(new Error('no'))),
    ).rejects.toThrow('no');
    expect(gpu.trace).toBeUndefined();
  });

  it('says how to enable tracing where it is off', async () => {
    const backend = new MetalBackend(Object.assign(new StandInGpu(), { startTrace: () => false }));
    await expect(backend.traceTo('a.gputrace', async () => 0)).rejects.toThrow(
      'MTL_CAPTURE_ENABLED=1',
    );
  });
});
