import { describe, expect, it } from 'vitest';
import { noise } from '../../../testing/raster.ts';
import { backend, FLOAT_RGBA, graphOf, lowerGraph, render } from '../../../testing/render.ts';
import { RenderQueue } from '../../engine/render/render-queue.ts';
import { bandsOf } from './bands.ts';
import { plan } from './plan.ts';

const photo = noise(400, 300);

/** Filters one after another, named a, b, c and so on. */
function chain(...filters) {
  const idOf = (index) =>
    index < 0 ? 'photo' : filters.length > 26 ? `n${index}` : 'abcdefghijklmnopqrstuvwxyz'[index];
  const nodes = filters.map(([type, params, more], index) => ({
    id: idOf(index),
    type,
    params,
    inputs: { image: idOf(index - 1) },
    ...more,
  }));
  return graphOf({ photo }, nodes);
}

const lowered = (graph, options) => lowerGraph(new RenderQueue(backend, 0), graph, options);
const planOf = async (graph, options) =>
  plan(await lowered(graph, options), { encoding: FLOAT_RGBA, ...options });
const kernelsOf = ({ passes }) =>
  passes.flatMap(({ steps }) => steps.map(({ kernel }) => kernel.name));

const brighter = ['exposure', { ev: 1 }];
const duller = ['saturation', { amount: 0.5 }];
const softer = ['gaussian-blur', { sigma: 2 }];

describe('pruning', () => {
  it('drops neutral, bypassed and unused nodes, and says why', async () => {
    const graph = chain(
      ['exposure', { ev: 0 }],
      [...duller, { bypass: true }],
      ['contrast', { amount: 2, opacity: 0 }],
      brighter,
      softer,
    );
    graph.document.output = 'd';
    const planned = await planOf(graph);
    expect(Object.fromEntries(planned.dropped)).toEqual({
      a: 'neutral',
      b: 'bypassed',
      c: 'neutral',
      e: 'unused',
    });
    expect(kernelsOf(planned)).toEqual(['source_read', 'exposure']);
  });

  it('passes over a loose node that is not wired up yet, unless it is the output', async () => {
    const graph = chain(brighter, [...duller, { inputs: {} }]);
    await expect(planOf(graph)).rejects.toThrow('has nothing wired to its "image" input');
    graph.document.output = 'a';
    expect(Object.fromEntries((await planOf(graph)).dropped)).toEqual({ b: 'unused' });
  });

  it('does not compute a picture that only lends its size', async () => {
    expect(kernelsOf(await planOf(chain(softer, ['radial-mask', {}])))).not.toContain(
      'source_read',
    );
  });

  it('lets a bypassed mask limit nothing', async () => {
    const masked = chain(
      ['radial-mask', {}, { bypass: true }],
      [...brighter, { inputs: { image: 'photo', mask: 'a' } }],
    );
    expect((await render(masked)).data).toEqual((await render(chain(brighter))).data);
  });
});

describe('fusion', () => {
  it('makes one pass of a run of colour filters, labelled as the user did', async () => {
    const { passes } = await planOf(
      chain([...brighter, { label: 'Lift' }], ['contrast', { amount: 2 }], duller),
    );
    expect(passes.map(({ label }) => label)).toEqual(['Photo + Lift + Contrast + Saturation']);
    expect(passes[0].nodes).toEqual(['photo', 'a', 'b', 'c']);
  });

  it('joins colour filters to the blur before them, and tells its passes apart', async () => {
    const { passes } = await planOf(chain(softer, brighter));
    expect(passes.map(({ label }) => label)).toEqual([
      'Photo',
      'Gaussian blur (convolve across)',
      'Gaussian blur + Exposure',
    ]);
  });

  it('converts once round a run of filters on encoded colour', async () => {
    const kernels = kernelsOf(
      await planOf(chain(['contrast', { amount: 2 }], ['contrast', { amount: 0.7 }])),
    );
    expect(kernels).toEqual(['source_read', 'to_encoded', 'contrast', 'contrast', 'to_linear']);
  });

  it('renders two thousand nodes, in passes that Metal can bind', async () => {
    const graph = chain(
      ...Array.from({ length: 1999 }, (_, index) => ['exposure', { ev: index % 2 ? -1 : 1 }]),
    );
    const region = { x: 0, y: 0, width: 4, height: 1 };
    for (const { steps } of (await planOf(graph, { region })).passes)
      expect(steps.length).toBeLessThanOrEqual(48);
    expect((await render(graph, { region })).data[0]).toBeCloseTo(2 * photo.data[0], 6);

    const blurs = Array.from({ length: 4 }, (_, index) => ({
      id: `blur${index}`,
      type: 'variable-blur',
      params: { radius: 500 - index },
      inputs: { image: 'photo', mask: index ? `blur${index - 1}` : 'photo' },
    }));
    const inputs = (await planOf(graphOf({ photo }, blurs))).passes.map(
      (pass) => pass.inputs.length,
    );
    expect(Math.max(...inputs)).toBeLessThanOrEqual(29);
  });
});

describe('regions', () => {
  it('grow backwards by what each blur reaches, and stop at the edge', async () => {
    const { passes } = await planOf(chain(softer), {
      region: { x: 3, y: 100, width: 20, height: 10 },
    });
    expect(passes.map(({ target }) => target.layout.rect)).toEqual([
      { x: 0, y: 92, width: 31, height: 26 },
      { x: 3, y: 92, width: 20, height: 26 },
      { x: 3, y: 100, width: 20, height: 10 },
    ]);
  });

  it('follow the scale, as lengths do', async () => {
    const { passes } = await planOf(chain(['gaussian-blur', { sigma: 8 }]), {
      scale: 0.25,
      region: { x: 40, y: 30, width: 10, height: 10 },
    });
    expect(passes[0].target.layout.rect).toEqual({ x: 32, y: 22, width: 26, height: 26 });
  });

  it('are cut into bands that cover the picture, taller under a wide blur', async () => {
    const bandsWith = async (sigma) => {
      const nodes = [
        { id: 'a', type: 'radial-mask', params: { width: 8000, height: 6000 } },
        { id: 'b', type: 'gaussian-blur', params: { sigma }, inputs: { image: 'a' } },
      ];
      const graph = await lowered(graphOf({}, nodes));
      return bandsOf(graph.picture.value.extent, (region) =>
        plan(graph, { encoding: FLOAT_RGBA, region }),
      );
    };
    const [thin, tall] = [await bandsWith(1), await bandsWith(100)];
    for (const bands of [thin, tall]) {
      expect(bands.map(({ y }) => y).concat(6000)).toEqual([
        0,
        ...bands.map(({ y, height }) => y + height),
      ]);
    }
    expect(thin[0].height).toBeLessThan(200);
    expect(tall[0].height).toBeGreaterThan(400);
    expect(tall.length).toBeGreaterThan(1);
  });
});

describe('keys', () => {
  const keysOf = async (graph) => (await planOf(graph)).passes.map(({ target }) => target.key);

  it('change from an edit onwards, and not with labels', async () => {
    const before = await keysOf(chain(softer, brighter));
    const after = await keysOf(chain(softer, ['exposure', { ev: 2 }]));
    expect(after.map((key, index) => key === before[index])).toEqual([true, true, false]);
    expect(await keysOf(chain([...softer, { label: 'Other' }], brighter))).toEqual(before);
  });

  it('let a slider recompute only what follows it', async () => {
    const queue = new RenderQueue(backend, 2 ** 28);
    const drag = async (amount) => {
      const graph = chain(
        brighter,
        softer,
        ['contrast', { amount: 2 }],
        brighter,
        ['saturation', { amount }],
        brighter,
      );
      const frame = await queue.render(await lowerGraph(queue, graph), {
        label: 'Test',
        view: 'canvas',
        encoding: FLOAT_RGBA,
      });
      return kernelsOf(frame.plan);
    };
    await drag(0.1);
    await drag(0.2);
    expect(await drag(0.3)).toEqual(['saturation', 'exposure']);
    const settled = queue.storedBytes;
    for (const amount of [0.4, 0.5, 0.6]) await drag(amount);
    expect(queue.storedBytes).toBe(settled);
  });
});
