import { describe, expect, it } from 'vitest';
import { randomKernel } from '../../../../testing/random-kernels.ts';
import {
  decode,
  encode,
  largestDifference,
  mapColors,
  noise,
  pixelAt,
  raster,
} from '../../../../testing/raster.ts';
import {
  applyFilter,
  backend,
  FLOAT_RGBA,
  graphOf,
  lowerGraph,
  render,
} from '../../../../testing/render.ts';
import { parseFilter } from '../../../cli/filter-syntax.ts';
import { RenderQueue } from '../../../engine/render/render-queue.ts';
import { structureKeyOf } from '../../codegen/metal-source.ts';
import { KERNEL_EXAMPLES } from '../../custom-kernel/examples.ts';
import { plan } from '../../plan/plan.ts';

const image = noise(270, 3, { low: 0.02 });
const run = (expression, params = {}, inputs = {}, options = {}) =>
  applyFilter('kernel', { expression, ...params }, { image, ...inputs }, options);
const example = (title) => KERNEL_EXAMPLES.find((each) => each.title === title).expression;

const { abs, cos, floor, hypot, max, min, PI, sin, sqrt } = Math;
const unit = (value) => min(1, max(0, value));
const OF_ONE = ['sqrt', 'exp', 'log', 'abs', 'sin', 'cos', 'tan', 'asin', 'acos', 'atan'];

describe('an expression', () => {
  it.each([
    ...OF_ONE.map((name) => [`${name}(color)`, (...rgb) => rgb.map((each) => Math[name](each))]),
    ...['sign', 'floor', 'ceil', 'round'].map((name) => [
      `${name}(9 * r - 4)`,
      (r) => [Math[name](9 * r - 4)],
    ]),
    ['r - g / b * 2 + -b ', (r, g, b) => [r - (g / b) * 2 - b]],
    ['rgb(r ** g, pow(-r, 2), pow(-r, 3))', (r, g) => [r ** g, r ** 2, -(r ** 3)]],
    [
      'rgb(fract(-3 * r), -r % 0.3, atan2(r - 0.5, g - 0.5))',
      (r, g) => [-3 * r - floor(-3 * r), 0.3 - (r % 0.3), Math.atan2(r - 0.5, g - 0.5)],
    ],
    [
      'rgb(mix(r, g, b), step(r, g), clamp(r, 0.3, 0.6))',
      (r, g, b) => [r + (g - r) * b, +(g >= r), min(0.6, max(0.3, r))],
    ],
    ['smoothstep(0.6, 0.2, r)', (r) => [((t) => t * t * (3 - 2 * t))(unit((0.6 - r) / 0.4))]],
    [
      'rgb(min(r, g), max(r, g), r < g ? b : 2)',
      (r, g, b) => [min(r, g), max(r, g), r < g ? b : 2],
    ],
    ['rgb(r > g, r <= r, r >= g)', (r, g) => [+(r > g), 1, +(r >= g)]],
    [
      'rgb(length(color), distance(color.rg, color.gb), dot(color, color.bgr))',
      (r, g, b) => [hypot(r, g, b), hypot(r - g, g - b), 2 * r * b + g * g],
    ],
    ['normalize(color)', (...rgb) => rgb.map((each) => each / hypot(...rgb))],
    [
      'p = rotate(vec2(r, g), b); vec3(p.x, p.y, pi)',
      (r, g, b) => [r * cos(b) - g * sin(b), r * sin(b) + g * cos(b), PI],
    ],
    ['luma(color)', (r, g, b) => [0.2126 * r + 0.7152 * g + 0.0722 * b]],
    ['hsv(1 / 3, r, g)', (r, g) => [g * (1 - r), g, g * (1 - r)]],
    ['toHsv(rgb(0.1, 0.1 + r, 0.1 + r))', (r) => [0.5, r / (0.1 + r), 0.1 + r]],
    ['rgb(r / 0, sqrt(-r), normalize(color * 0).x)', () => [0]],
  ])('computes %s', async (expression, expected) => {
    const result = await run(expression, { space: 'linear' });
    const wanted = raster(270, 3, (x, y) =>
      expected(...pixelAt(image, x, y).slice(0, 3).map(Math.fround)),
    );
    expect(largestDifference(result, wanted)).toBeLessThan(0.05);
  });

  it('knows where it is in full-size pixels, in a preview too', async () => {
    const inputs = { image: noise(40, 20) };
    const result = await run('rgb(x / 100, uv.y, height / width)', { space: 'linear' }, inputs, {
      scale: 0.5,
    });
    const expected = raster(20, 10, (x, y) => [(2 * x + 1) / 100, (y + 0.5) / 10, 0.5]);
    expect(largestDifference(result, expected)).toBeLessThan(0.01);
  });

  it('has even noise, which is smooth or not', async () => {
    const result = await run('rgb(random(position), noise(position / 30), 0)', { space: 'linear' });
    const [white, smooth] = [0, 1].map((channel) =>
      Array.from({ length: 270 }, (_, x) => pixelAt(result, x, 0)[channel]),
    );
    const mean = (values) => values.reduce((sum, value) => sum + value) / values.length;
    const roughness = (values) => mean(values.slice(1).map((value, x) => abs(value - values[x])));
    expect(abs(mean(white) - 1 / 2)).toBeLessThan(3 / sqrt(12 * 270));
    expect(roughness(white)).toBeCloseTo(1 / 3, 1);
    expect(roughness(smooth)).toBeLessThan(0.03);
    expect(max(...smooth) - min(...smooth)).toBeGreaterThan(0.2);
  });

  it('keeps alpha unless it sets it', async () => {
    const translucent = noise(9, 4, { alpha: true });
    const kept = await run('color.brg', {}, { image: translucent });
    expect(
      largestDifference(
        kept,
        mapColors(translucent, ([r, g, b]) => [b, r, g]),
      ),
    ).toBeLessThan(0.01);
    expect(pixelAt(await run('withAlpha(color, alpha / 4)'), 5, 1)[3]).toBe(0.25);
  });

  it('warps when it gives a point, which a picture may steer', async () => {
    const second = raster(270, 3, () => [decode(0.5)]);
    const moved = await run(
      'position + vec2(6 * second.r, 0)',
      { edge: 'transparent' },
      { second },
    );
    for (const x of [0, 100, 260]) {
      expect(pixelAt(moved, x, 1)).toEqual(
        pixelAt(image, x + 3, 1).map((each) => expect.closeTo(each, 3)),
      );
    }
    expect(pixelAt(moved, 269, 1)[3]).toBe(0);
  });
});

describe('the examples', () => {
  it('swap channels', async () => {
    const expected = mapColors(image, ([r, g, b]) => [g, b, r]);
    expect(largestDifference(await run(example('Channel swap')), expected)).toBeLessThan(0.01);
  });

  it('multiply encoded colours, by as much as the slider says', async () => {
    const second = noise(270, 3, { seed: 5 });
    const result = await run(example('Multiply blend'), { values: { amount: 0.5 } }, { second });
    const expected = mapColors(image, (rgb, x, y) =>
      rgb.map((each, c) => decode((encode(each) * (1 + encode(pixelAt(second, x, y)[c]))) / 2)),
    );
    expect(largestDifference(result, expected)).toBeLessThan(0.01);
  });

  it.each(KERNEL_EXAMPLES)('change the picture: $title', async ({ expression }) => {
    expect(largestDifference(await run(expression), image)).toBeGreaterThan(20);
  });
});

it('gives finite pixels whatever the graph and its numbers', async () => {
  const colors = [[0], [1], [-3e4, 0.5, 1e30], [1, 0, 0, 0], [1e-30]];
  const awkward = raster(5, 2, (x) => colors[x]);
  const tower =
    'a = exp(color * 1e9) * 1e9; c = a * a * a * a; c * c - c * c + pow(c, c) / (c - c)';
  const graphs = Array.from({ length: 60 }, (_, seed) => ({
    graph: randomKernel(seed, [0, 1e9, -1e9, 1e-30]),
  }));
  for (const params of [{ expression: tower }, ...graphs]) {
    const { data } = await applyFilter('kernel', params, { image: awkward });
    expect(data.every(Number.isFinite), JSON.stringify(params)).toBe(true);
  }
});

describe('among its neighbours', () => {
  const chain = (...steps) =>
    graphOf(
      { n0: image },
      steps.map(([type, params], index) => ({
        id: `n${index + 1}`,
        type,
        params,
        inputs: { image: `n${index}` },
      })),
    );
  const passesOf = async (graph) =>
    plan(await lowerGraph(new RenderQueue(backend, 0), graph), { encoding: FLOAT_RGBA }).passes;
  const between = (a) =>
    chain(
      ['exposure', { ev: 1 }],
      ['kernel', { expression: 'a = slider(1); color * a', values: { a } }],
      ['kernel', { expression: 'color.gbr * uv.x' }],
      ['saturation', { amount: 1.5 }],
    );

  it('a colour kernel shares their pass, whose source its slider does not change', async () => {
    const [low, high] = [await passesOf(between(0.2)), await passesOf(between(0.9))];
    expect(low).toHaveLength(1);
    expect(low.map(structureKeyOf)).toEqual(high.map(structureKeyOf));
    const apart = await render(between(0.2), { fusion: false });
    expect(largestDifference(await render(between(0.2)), apart)).toBeLessThan(0.01);
  });

  it('a warp resamples once, so two that cancel blur nothing', async () => {
    const shifts = [0.5, -0.5].map((by) => ['kernel', { expression: `position + vec2(${by}, 0)` }]);
    expect(largestDifference(await render(chain(...shifts)), image)).toBeLessThan(0.01);
  });
});

describe('on the command line', () => {
  const fromFlag = (flag) => applyFilter('kernel', parseFilter(`kernel:${flag}`).params, { image });

  it('its sliders are set by name', async () => {
    const result = await fromFlag(
      'expression=k = slider(1, 0, 4); rgb(g, b, r) * k,k=2,space=linear',
    );
    expect(
      largestDifference(
        result,
        mapColors(image, ([r, g, b]) => [2 * g, 2 * b, 2 * r]),
      ),
    ).toBeLessThan(0.01);
  });

  it.each([
    ['expression=r +\n  q', 'at line 2, column 3 of its expression: there is no name “q”.'],
    [
      'expression=gain = slider(1); gain,gane=1',
      'has no slider "gane"; the nearest name is "gain"',
    ],
    ['expression=k = slider(1); k,k=2', '"k" set to 2, but it must be a number from 0 to 1'],
    [
      'graph={"nodes":[{"id":"a","type":"sin","inputs":{"x":"a"}}]}',
      'at "a" in its graph: a kernel cannot have a loop',
    ],
    ['graph={"nodes":[{"id":"a","type":"__proto__"}]}', 'there is no operation'],
    ['graph={"nodes":[]},expression=r', 'both a graph and an expression'],
  ])('%j is refused with its cause', async (flag, cause) => {
    await expect(fromFlag(flag)).rejects.toThrow(cause);
  });
});
