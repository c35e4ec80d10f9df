// What every filter is held to. One that cannot meet a claim says why in its `exemptions`. That its
// Metal source matches the CPU is held by codegen/metal-source.test.ts, over the same list.

import { describe, expect, it } from 'vitest';
import {
  averagedOnto,
  channelOf,
  cropped,
  decode,
  encode,
  largestDifference,
  noise,
  pixelAt,
  premultiplied,
  raster,
  shrunk,
} from '../../../testing/raster.ts';
import { EVERY_BACKEND, filterGraph, render } from '../../../testing/render.ts';
import {
  exampleGraphsOf,
  exampleParamsOf,
  graphAround,
  KERNEL_FILTERS,
  variantsOf,
} from '../../../testing/sample-graphs.ts';
import { CpuBackend } from '../../engine/backends/cpu.ts';
import { TintypeError } from '../errors.ts';
import { FILTERS } from './catalogue.ts';
import { CANVAS_GROUP } from './generator.ts';
import { unmetExpectation } from './values.ts';

const asWritten = new CpuBackend({ asWritten: true });

// prettier-ignore
const AWKWARD_COLORS = [[0], [1], [-0.3, 0.5, 2], [1, 0, 0, 0], [1e4], [1e-9, 0, 0, 1e-9], [-1], [0, 0, 1]];

const PHOTO = noise(48, 32, { low: -0.1, high: 1.2, alpha: true });
const LARGE = noise(150, 110);
const SLIVERS = [noise(1, 1), noise(16385, 1), noise(1, 16385)];
const AWKWARD = raster(8, 8, (x, y) => AWKWARD_COLORS[(x + 3 * y) % AWKWARD_COLORS.length]);
const GREYS = raster(12, 4, (x) => [decode(Math.floor(x / 4) / 2)]);
const STEP = raster(256, 192, (x) => (x < 128 ? [0.1, 0.08, 0.05] : [0.5, 0.7, 0.8]));
const SMOOTH = raster(256, 192, (x, y) => [x / 300, y / 250, 0.3]);
const COARSE = { width: 4, height: 3 };
const [BLACK, WHITE] = [raster(5, 3, () => [0]), raster(1, 1, () => [1])];

/** A white square on two colours that cannot be seen. */
const [ON_RED, ON_GREEN] = [
  [1, 0, 0, 0],
  [0, 0.5, 0, 0],
].map((clear) => raster(16, 16, (x, y) => (x >= 6 && x < 10 && y >= 6 && y < 10 ? [1] : clear)));

const corner = (width, height) => ({ region: { x: 0, y: 0, width, height } });
const isFinite = ({ data }) => data.length > 0 && data.every(Number.isFinite);

function parametersOf(filter) {
  return Object.entries(filter.params).filter(([, { group }]) => group !== CANVAS_GROUP);
}

/** The example settings, with one parameter at a time at each of the values that `endsOf` gives. */
function extremesOf(filter, endsOf) {
  const example = exampleParamsOf(filter);
  return parametersOf(filter).flatMap(([name, parameter]) =>
    (endsOf(parameter) ?? []).map((end) => ({ ...example, [name]: end })),
  );
}

function rangeOf({ type, range }) {
  return type === 'color' ? ['#00000000', '#ffffff'] : range;
}

/** Values that pass as a point or a text, but may make no sense as a corner or an expression. */
function oddValuesOf({ type, maxLength }) {
  if (type === 'point') return [-100, 100].map((far) => [far, far]);
  return type === 'text' ? ['', 'i'.repeat(maxLength)] : [];
}

/** Three tiles that meet off centre, and a small one away from every edge. */
function tilesOf({ width, height }) {
  const [x, y] = [Math.floor(width * 0.43), Math.floor(height * 0.43)];
  return [
    { x: 0, y: 0, width, height: y },
    { x: 0, y, width: x, height: height - y },
    { x, y, width: width - x, height: height - y },
    { x, y, width: Math.ceil(x / 4), height: Math.ceil(y / 5) },
  ].filter((tile) => tile.width > 0 && tile.height > 0);
}

/** Of encoded values, in 8-bit steps. */
function meanDifference(a, b) {
  const add = (sum, value, index) => sum + Math.abs(encode(value) - encode(b.data[index]));
  return (255 * a.data.reduce(add, 0)) / a.data.length;
}

/** The standard deviation of the blur that turned a step into this row. */
function edgeWidth(picture) {
  const row = Math.floor(picture.height / 2);
  const slopes = Array.from(
    { length: picture.width - 1 },
    (_, x) => pixelAt(picture, x + 1, row)[1] - pixelAt(picture, x, row)[1],
  );
  const moment = (power) => slopes.reduce((sum, slope, x) => sum + slope * x ** power, 0);
  return Math.sqrt(Math.max(0, moment(2) / moment(0) - (moment(1) / moment(0)) ** 2));
}

it.each(FILTERS)('$name has valid defaults, and sliders within its ranges', ({ params }) => {
  expect(Object.keys(params).length).toBeGreaterThan(0);
  for (const parameter of Object.values(params)) {
    const values = [
      parameter.default,
      parameter.neutral ?? parameter.default,
      ...(parameter.slider ?? []),
    ];
    for (const value of values) expect(unmetExpectation(parameter, value)).toBeUndefined();
  }
});

it.each(FILTERS)('$name is described, and explains its exemptions, in sentences', (filter) => {
  for (const text of [filter.description, ...Object.values(filter.exemptions ?? {})]) {
    expect(text).toMatch(/^\p{Lu}.* .*\.$/u);
  }
});

describe.each(KERNEL_FILTERS)('$name', (filter) => {
  const example = exampleParamsOf(filter);
  const variants = variantsOf(filter);
  const neutrals = Object.entries(filter.params).filter(([, { neutral }]) => neutral !== undefined);
  const keepsImages = filter.output === 'image' && Object.values(filter.inputs)[0].type === 'image';
  const hasSecondImage = Object.values(filter.inputs)
    .slice(1)
    .some(({ type }) => type === 'image');
  const on = (picture, params, others) => graphAround(filter, params, picture, others);
  const claim = (invariant, name, check) => {
    if (!filter.exemptions?.[invariant]) it(name, check);
  };

  it('does something at its example settings', async () => {
    const result = await render(on(PHOTO, example));
    // A filter that changes the size has to do more than show another amount of the same pixels.
    const unmoved = cropped(PHOTO, { x: 0, y: 0, width: result.width, height: result.height });
    expect(largestDifference(result, unmoved)).toBeGreaterThan(1);
    const flat = raster(result.width, result.height, () => pixelAt(result, 0, 0));
    expect(largestDifference(result, flat) > 1).toBe(filter.name !== 'solid');
  });

  if (neutrals.length > 0) {
    it('changes nothing when neutral, even if it is run', async () => {
      const neutral = Object.fromEntries(neutrals.map(([name, each]) => [name, each.neutral]));
      for (const variant of variants) {
        const graph = on(PHOTO, { ...variant, ...neutral });
        const untouched = keepsImages ? PHOTO : await render(graph);
        const run = await render(graph, { keepNeutral: true });
        expect(largestDifference(run, untouched), JSON.stringify(variant)).toBeLessThan(0.1);
      }
    });
  }

  if (keepsImages && filter.inputs.mask?.optional && 'opacity' in filter.params) {
    it('changes nothing where its mask is black', async () => {
      const graph = on(PHOTO, example, { mask: BLACK });
      const untouched = filter.fadesTo ? graph.pictures[filter.fadesTo] : PHOTO;
      expect(largestDifference(await render(graph), untouched)).toBeLessThan(0.01);
    });
  }

  it('gives finite pixels by default, and at both ends of every range', async () => {
    for (const params of [{}, ...variants, ...extremesOf(filter, rangeOf)]) {
      // A filter whose file is left out says so, and renders nothing.
      const all = 'path' in example ? { path: example.path, ...params } : params;
      const result = await render(on(AWKWARD, all, { other: AWKWARD }), corner(32, 32));
      expect(isFinite(result), JSON.stringify(all).slice(0, 400)).toBe(true);
    }
  });

  if (extremesOf(filter, oddValuesOf).length > 0) {
    it('renders the furthest points and the longest text, or says why not', async () => {
      for (const params of extremesOf(filter, oddValuesOf)) {
        const outcome = await render(on(AWKWARD, params), corner(32, 32)).catch((error) => error);
        if (outcome instanceof Error) expect(outcome).toBeInstanceOf(TintypeError);
        else expect(isFinite(outcome), JSON.stringify(params).slice(0, 400)).toBe(true);
      }
    });
  }

  if (filter.params.width?.group === CANVAS_GROUP) {
    it('draws on the smallest and the largest canvas of its own', async () => {
      for (const side of filter.params.width.range) {
        const graph = filterGraph(filter.name, { ...example, width: side, height: side }, {});
        const region = { x: side - 1, y: side - 1, width: 1, height: 1 };
        expect(isFinite(await render(graph, { region }))).toBe(true);
      }
    });
  }

  it.each(SLIVERS)('renders a picture of $width × $height', async (picture) => {
    const region = corner(Math.max(picture.width, 8), Math.max(picture.height, 8));
    expect(isFinite(await render(on(picture, example), region))).toBe(true);
  });

  it('gives the same pixels on every back end, tuned or as written', async () => {
    for (const graph of exampleGraphsOf(filter)) {
      const expected = premultiplied(await render(graph, { backend: asWritten }));
      for (const [name, backend] of EVERY_BACKEND) {
        const result = premultiplied(await render(graph, { backend }));
        expect(largestDifference(result, expected), name).toBeLessThan(0.25);
      }
    }
  });

  it('leaves no seam between tiles', async () => {
    for (const params of variants) {
      const graph = on(LARGE, params);
      const whole = await render(graph);
      for (const region of tilesOf(whole)) {
        const difference = largestDifference(
          await render(graph, { region }),
          cropped(whole, region),
        );
        expect(difference, JSON.stringify({ region, params })).toBeLessThan(0.01);
      }
    }
  });

  it('lets no colour bleed out of transparent pixels', async () => {
    for (const params of variants) {
      const over = async (picture, other) =>
        premultiplied(await render(on(picture, params, { other })));
      expect(largestDifference(await over(ON_RED), await over(ON_GREEN))).toBeLessThan(0.01);
      if (!hasSecondImage) continue;
      const [onRed, onGreen] = [await over(PHOTO, ON_RED), await over(PHOTO, ON_GREEN)];
      expect(largestDifference(onRed, onGreen)).toBeLessThan(0.01);
    }
  });

  if (keepsImages && ['blur', 'geometry', 'distort'].includes(filter.category)) {
    claim('white-stays-white', 'leaves no dark fringe beside transparent pixels', async () => {
      for (const params of variants) {
        const result = await render(on(ON_RED, params, { other: ON_RED }));
        const alphas = channelOf(result, 3);
        const seen = result.data.filter((_, at) => at % 4 < 3 && alphas[at >> 2] > 1 / 65535);
        expect(255 * encode(Math.min(1, ...seen)), JSON.stringify(params)).toBeGreaterThan(254);
      }
    });
  }

  claim('greys-stay-grey', 'keeps greys grey at both ends of every slider', async () => {
    for (const params of [...variants, ...extremesOf(filter, ({ slider }) => slider)]) {
      const result = await render(on(GREYS, params, { other: GREYS }), corner(12, 4));
      const green = raster(result.width, result.height, (x, y) => {
        const [, g, , a] = pixelAt(result, x, y);
        return [g, g, g, a];
      });
      expect(largestDifference(result, green), JSON.stringify(params)).toBeLessThan(1);
    }
  });

  const lengths = parametersOf(filter).filter(([, { unit }]) => unit === 'px');
  const longer = Object.fromEntries(
    lengths.map(([name, { range }]) => [name, Math.min(4 * example[name], range[1])]),
  );

  /** For each variant, a preview at a quarter of the size, and the export. */
  async function* previews() {
    for (const variant of variants) {
      const graph = on(STEP, { ...variant, ...longer }, { other: SMOOTH });
      const preview = premultiplied(await render(graph, { scale: 0.25 }));
      const exported = premultiplied(await render(graph));
      expect(Math.abs(preview.width - exported.width / 4)).toBeLessThanOrEqual(0.5);
      expect(Math.abs(preview.height - exported.height / 4)).toBeLessThanOrEqual(0.5);
      yield { preview, exported, label: JSON.stringify(variant) };
    }
  }

  if (filter.exemptions?.['preview-matches-export']) {
    it('previews what it exports, roughly', async ({ skip }) => {
      skip(filter.name === 'convolve', 'An outline a pixel wide is all that some matrices leave.');
      for await (const { preview, exported, label } of previews()) {
        const [seen, expected] = [preview, exported].map((each) => averagedOnto(each, COARSE));
        expect(meanDifference(seen, expected), label).toBeLessThan(3);
      }
    });
  } else {
    it('previews what it exports, scaled down', async () => {
      for await (const { preview, exported, label } of previews()) {
        expect(meanDifference(preview, averagedOnto(exported, preview)), label).toBeLessThan(1);
      }
    });
  }

  if (filter.name.endsWith('-blur')) {
    claim('softens-edges', 'blurs an edge as widely in a preview as in an export', async () => {
      for (const variant of variants) {
        const graph = on(STEP, { ...variant, ...longer }, { mask: WHITE });
        const exported = edgeWidth(shrunk(await render(graph), 4));
        const previewed = edgeWidth(await render(graph, { scale: 0.25 }));
        expect(exported).toBeGreaterThan(0.5);
        expect(Math.abs(previewed / exported - 1)).toBeLessThan(0.1);
      }
    });
  }
});
