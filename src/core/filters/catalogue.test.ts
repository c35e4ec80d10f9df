// What every filter is held to. One that cannot meet a claim says why in its `exemptions`.

import { describe, expect, it } from 'vitest';
import {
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
import { EVERY_BACKEND, render } from '../../../testing/render.ts';
import {
  exampleGraphsOf,
  exampleParamsOf,
  graphAround,
  KERNEL_FILTERS,
  variantsOf,
} from '../../../testing/sample-graphs.ts';
import { CpuBackend } from '../../engine/backends/cpu.ts';
import { FILTERS } from './catalogue.ts';
import { CANVAS_GROUP } from './generator.ts';
import { unmetExpectation } from './values.ts';

const asWritten = new CpuBackend({ asWritten: true });

function numbersOf(filter) {
  return Object.entries(filter.params).filter(
    ([, { type, group }]) => type === 'number' && group !== CANVAS_GROUP,
  );
}

/** The example settings, with one number at a time at an end of its range. */
function extremesOf(filter, ends = 'range') {
  const example = exampleParamsOf(filter);
  return numbersOf(filter).flatMap(([name, parameter]) =>
    parameter[ends].map((end) => ({ ...example, [name]: end })),
  );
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

describe.each(KERNEL_FILTERS)('$name', (filter) => {
  const { exemptions = {} } = filter;
  const example = exampleParamsOf(filter);
  const photo = noise(48, 32, { low: -0.1, high: 1.2, alpha: true });
  const neutrals = Object.entries(filter.params).filter(([, { neutral }]) => neutral !== undefined);
  const keepsImages = filter.output === 'image' && Object.values(filter.inputs)[0].type === 'image';

  it('does something at its example settings', async () => {
    const result = await render(graphAround(filter, example, photo));
    expect(largestDifference(result, photo)).toBeGreaterThan(1);
    expect(new Set(result.data).size).toBeGreaterThan(1);
  });

  if (neutrals.length > 0) {
    it('changes nothing when neutral, even if it is run', async () => {
      const neutral = Object.fromEntries(
        neutrals.map(([name, parameter]) => [name, parameter.neutral]),
      );
      for (const variant of variantsOf(filter)) {
        const graph = graphAround(filter, { ...variant, ...neutral }, photo);
        const [run, dropped] = [await render(graph, { keepNeutral: true }), await render(graph)];
        expect(largestDifference(run, dropped)).toBeLessThan(0.1);
      }
    });
  }

  if (keepsImages && filter.inputs.mask?.optional && 'opacity' in filter.params) {
    it('changes nothing where its mask is black', async () => {
      const graph = graphAround(filter, example, photo, { mask: raster(5, 3, () => [0]) });
      const untouched = filter.fadesTo ? graph.pictures[filter.fadesTo] : photo;
      expect(largestDifference(await render(graph), untouched)).toBeLessThan(0.01);
    });
  }

  it('gives finite pixels at both ends of every range', async () => {
    const colors = [
      [0],
      [1],
      [-0.3, 0.5, 2],
      [1, 0, 0, 0],
      [1e4],
      [1e-9, 0, 0, 1e-9],
      [-1],
      [0, 0, 1],
    ];
    const awkward = raster(8, 8, (x, y) => colors[(x + 3 * y) % colors.length]);
    const region = { x: 0, y: 0, width: 32, height: 32 };
    for (const params of [...variantsOf(filter), ...extremesOf(filter)]) {
      const { data } = await render(graphAround(filter, params, awkward, { other: awkward }), {
        region,
      });
      expect(data.every(Number.isFinite), JSON.stringify(params)).toBe(true);
    }
  });

  it.each([
    [1, 1],
    [16385, 1],
    [1, 16385],
  ])('renders a picture of %i × %i', async (width, height) => {
    const region = { x: 0, y: 0, width: Math.max(width, 8), height: Math.max(height, 8) };
    const { data } = await render(graphAround(filter, example, noise(width, height)), { region });
    expect(data.length).toBeGreaterThan(0);
    expect(data.every(Number.isFinite)).toBe(true);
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

  it('gives a region the pixels that the whole has there', async () => {
    for (const params of variantsOf(filter)) {
      const graph = graphAround(filter, params, noise(150, 110));
      const whole = await render(graph);
      const [x, y] = [whole.width, whole.height].map((side) => Math.floor(side * 0.43));
      const region = { x, y, width: Math.ceil(x / 4) || 1, height: Math.ceil(y / 5) || 1 };
      expect(
        largestDifference(await render(graph, { region }), cropped(whole, region)),
      ).toBeLessThan(0.01);
    }
  });

  if (!exemptions['transparent-does-not-bleed']) {
    it('lets no colour bleed out of transparent pixels', async () => {
      const square = (around) =>
        raster(16, 16, (x, y) => (x >= 6 && x < 10 && y >= 6 && y < 10 ? [1] : [...around, 0]));
      const averages = keepsImages && ['blur', 'geometry'].includes(filter.category);
      for (const params of variantsOf(filter)) {
        const onRed = await render(graphAround(filter, params, square([1, 0, 0])));
        const onGreen = await render(graphAround(filter, params, square([0, 0.5, 0])));
        expect(largestDifference(premultiplied(onRed), premultiplied(onGreen))).toBeLessThan(0.01);
        if (!averages) continue;
        const whereSeen = (picture) =>
          raster(picture.width, picture.height, (x, y) => {
            const [r, g, b, a] = pixelAt(picture, x, y);
            return a > 1 / 65535 ? [r, g, b].map((value) => Math.min(value, 1)) : [1];
          });
        expect(
          largestDifference(
            whereSeen(onRed),
            raster(onRed.width, onRed.height, () => [1]),
          ),
        ).toBeLessThan(1);
      }
    });
  }

  if (!exemptions['greys-stay-grey']) {
    it('keeps greys grey at both ends of every slider', async () => {
      const greys = raster(12, 4, (x) => [decode(Math.floor(x / 4) / 2)]);
      for (const params of [...variantsOf(filter), ...extremesOf(filter, 'slider')]) {
        const region = { x: 0, y: 0, width: 12, height: 4 };
        const result = await render(graphAround(filter, params, greys, { other: greys }), {
          region,
        });
        const green = raster(result.width, result.height, (x, y) => {
          const [, g, , a] = pixelAt(result, x, y);
          return [g, g, g, a];
        });
        expect(largestDifference(result, green), JSON.stringify(params)).toBeLessThan(1);
      }
    });
  }

  if (!exemptions['preview-matches-export']) {
    const step = raster(256, 192, (x) => (x < 128 ? [0.1, 0.08, 0.05] : [0.5, 0.7, 0.8]));
    const smooth = raster(256, 192, (x, y) => [x / 300, y / 250, 0.3]);
    const lengths = numbersOf(filter).filter(([, { unit }]) => unit === 'px');
    const longer = Object.fromEntries(
      lengths.map(([name, { range }]) => [name, Math.min(4 * example[name], range[1])]),
    );

    it('previews what it exports, scaled down', async () => {
      for (const variant of variantsOf(filter)) {
        const graph = graphAround(filter, { ...variant, ...longer }, step, { other: smooth });
        const preview = premultiplied(await render(graph, { scale: 0.25 }));
        const expected = shrunk(premultiplied(await render(graph)), 4);
        expect(preview.width - expected.width).toBeOneOf([0, 1]);
        expect(preview.height - expected.height).toBeOneOf([0, 1]);
        const { data } = cropped(preview, { x: 0, y: 0, ...expected });
        const total = data.reduce(
          (sum, value, index) => sum + Math.abs(encode(value) - encode(expected.data[index])),
          0,
        );
        expect((255 * total) / data.length, JSON.stringify(variant)).toBeLessThan(1);
      }
    });

    if (filter.name.endsWith('-blur')) {
      it('blurs an edge as widely in a preview as in an export', async () => {
        for (const variant of variantsOf(filter)) {
          const graph = graphAround(filter, { ...variant, ...longer }, step, {
            mask: raster(1, 1, () => [1]),
          });
          const exported = edgeWidth(shrunk(await render(graph), 4));
          const previewed = edgeWidth(await render(graph, { scale: 0.25 }));
          expect(exported).toBeGreaterThan(0.5);
          expect(Math.abs(previewed / exported - 1)).toBeLessThan(0.1);
        }
      });
    }
  }
});
