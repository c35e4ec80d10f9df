import { beforeAll, describe, expect, it } from 'vitest';
import { strictErrorsOf } from '../../../testing/metal/metal-as-cpp.ts';
import { hasStandIn, standInForSuite } from '../../../testing/metal/stand-in/vitest.ts';
import { lintShader } from '../../../testing/metal/subset-lint.ts';
import { randomKernel } from '../../../testing/random-kernels.ts';
import { largestDifference, noise, premultiplied } from '../../../testing/raster.ts';
import { applyFilter, EVERY_BACKEND } from '../../../testing/render.ts';
import { MetalBackend } from '../../engine/backends/metal/backend.ts';
import { buildKernel } from './build-kernel.ts';
import { checkGraph } from './check.ts';
import { OPERATIONS } from './operations/index.ts';
import { readKernel } from './stored.ts';

const sourceOf = (stored) => buildKernel(readKernel(stored).checked).built.source;
const graphs = Array.from({ length: 18 }, (_, seed) => randomKernel(seed, [-1.3, 0.25, 0.7, 2, 9]));

describe('random graphs', () => {
  it('use every operation, and are of every kind', () => {
    const checked = graphs.map(checkGraph);
    const used = checked.flatMap((kernel) => kernel.used.map(({ type }) => type));
    expect(new Set(used)).toEqual(new Set(OPERATIONS.keys()));
    expect(new Set(checked.map(({ kind }) => kind))).toEqual(new Set(['color', 'blend', 'warp']));
  });

  it('keep to the subset of Metal', () => {
    expect(graphs.map(sourceOf).flatMap(lintShader)).toEqual([]);
  });
});

describe.skipIf(!hasStandIn)('random graphs on Metal', () => {
  const standIn = standInForSuite();
  // Odd by even, so that no pixel's uv.y is a multiple of its uv.x: either side of a jump is right there.
  const inputs = {
    image: noise(21, 8, { alpha: true }),
    second: noise(21, 8, { seed: 2, alpha: true }),
  };
  const render = async (graph, backend) =>
    premultiplied(await applyFilter('kernel', { graph, space: 'linear' }, inputs, { backend }));
  let onMetal;

  // All are started together, so that their sources are compiled together.
  beforeAll(async () => {
    const metal = new MetalBackend(standIn().addon);
    onMetal = await Promise.all(graphs.map((graph) => render(graph, metal)));
  }, 300_000);

  it.each([...graphs.keys()])(
    'give the CPU evaluator’s pixels from Metal source: %i',
    async (index) => {
      expect(new Set(onMetal[index].data).size).toBeGreaterThan(100);
      for (const [name, backend] of EVERY_BACKEND) {
        expect(
          largestDifference(await render(graphs[index], backend), onMetal[index]),
          name,
        ).toBeLessThan(0.25);
      }
    },
  );

  it('are accepted by clang with real address spaces', () => {
    const built = standIn()
      .events('compile-started')
      .filter(({ source }) => source.includes('A built kernel'));
    expect(built).toHaveLength(graphs.length);
    expect(strictErrorsOf(built.map(({ source }) => source))).toBe('');
  });
});

describe('the source', () => {
  it('reads as the expression does', () => {
    const source = sourceOf('gain = slider(2, 0, 4); lit = r * gain; rgb(lit, lit - (g - b), 0.1)');
    expect(source.split('\n').slice(-5)).toEqual([
      '  const float3 color = bounded_color(rgb_of(image));',
      '  const float lit_ = color.r * p.gain_;',
      '  return bounded_pixel(float3(lit_, lit_ - (color.g - color.b), 0.1f), image.a);',
      '}',
      '',
    ]);
  });

  it('is the same whatever the comments, ids, places and sliders’ ranges', () => {
    const graph = {
      nodes: [
        { id: 'while', type: 'color', position: [5, 5] },
        { id: 'main', type: 'slider', name: 'a', inputs: { default: 7, max: 9 } },
        { id: '-', type: 'multiply', inputs: { a: 'while', b: 'main' } },
      ],
      output: '-',
    };
    expect(sourceOf('// #include "x"\na = slider(0.5); color /* } */ * a')).toBe(sourceOf(graph));
  });

  it.each(['a;b', 'a b', '#x', 'a__', 'x_', '__LINE__', 'M_PI_F', 'é', 'a\n', ''])(
    'is never written for a node named %j',
    (name) => {
      const nodes = [{ id: 'a', type: 'slider', name }];
      expect(readKernel({ nodes, output: 'a' }).message).toMatch(/^A name is up to/);
    },
  );

  it('lets no name be one of Metal’s words', () => {
    const source = sourceOf('kernel = slider(1); half = kernel * r; float = half + g; float');
    expect(lintShader(source)).toEqual([]);
  });
});
