import { describe, expect, it } from 'vitest';
import {
  channelOf,
  cropped,
  decode,
  encode,
  largestDifference,
  mapColors,
  noise,
  pixelAt,
  raster,
} from '../../../../testing/raster.ts';
import { applyFilter } from '../../../../testing/render.ts';
import { correlationOf, deviationOf, meanOf } from '../../../../testing/statistics.ts';

const flat = (side, ...tones) => raster(side, side, () => tones.map(decode));
const held = (value) => Math.min(Math.max(value, 0), 1);

/** Its red and green are each pixel's own position, so a result tells where it was read from. */
const positions = (width, height) =>
  raster(width, height, (x, y) => [(x + 0.5) / width, (y + 0.5) / height, 0.5]);

function sourceAt(result, x, y) {
  const [across, down] = pixelAt(result, x, y);
  return [across * result.width, down * result.height];
}

const near = (values, digits) => values.map((value) => expect.closeTo(value, digits));

it.each([
  [0, 30 * Math.SQRT2, 20 * Math.SQRT2],
  [1, Math.hypot(30, 20), Math.hypot(30, 20)],
])('a vignette of roundness %d takes stops away by smoothstep', async (roundness, across, down) => {
  const image = noise(60, 40);
  const params = { amount: 0.5, size: 0.6, feather: 0.4, center: [0.4, 0.5], roundness };
  const expected = mapColors(image, (rgb, x, y) => {
    const t = held((Math.hypot((x + 0.5 - 24) / across, (y + 0.5 - 20) / down) - 0.4) / 0.4);
    return rgb.map((light) => light * 2 ** (-2 * t * t * (3 - 2 * t)));
  });
  expect(
    largestDifference(await applyFilter('vignette', params, { image }), expected),
  ).toBeLessThan(0.1);
});

describe('grain', () => {
  const tonesOf = async (tone, params, options) => {
    const image = flat(160, tone);
    return channelOf(
      await applyFilter('grain', { amount: 0.5, ...params }, { image }, options),
      0,
    ).map(encode);
  };

  it.each([0, 0.2, 0.5, 1])('keeps the tone %d, and has a binomial spread', async (tone) => {
    const tones = await tonesOf(tone, { size: 1.5 });
    expect(meanOf(tones)).toBeCloseTo(tone, 2);
    expect(deviationOf(tones)).toBeCloseTo(0.12 * Math.sqrt(tone * (1 - tone)), 2);
  });

  it('clumps by its size, and is as weak in a preview as its mean would be', async () => {
    const [fine, coarse] = [await tonesOf(0.5, { size: 1 }), await tonesOf(0.5, { size: 8 })];
    const likeness = (tones) => correlationOf(tones.slice(1), tones.slice(0, -1));
    expect(likeness(fine)).toBeLessThan(0.3);
    expect(likeness(coarse)).toBeGreaterThan(0.9);
    const preview = await tonesOf(0.5, { size: 1 }, { scale: 0.25 });
    expect(deviationOf(preview) / deviationOf(fine)).toBeCloseTo(0.25, 1);
  });
});

describe('a halftone', () => {
  it.each([0, 0.1, 0.3, 0.5, 0.8, 1])('leaves the share %d of the paper bare', async (tone) => {
    const params = { size: 20, gain: 0, angle: 0 };
    const result = await applyFilter('halftone', params, { image: flat(80, tone) });
    const lights = channelOf(result, 0);
    expect(Math.abs(meanOf(lights) - tone)).toBeLessThan(0.01);
    expect(lights.filter((light) => light < 0.01 || light > 0.99).length).toBeGreaterThan(
      0.8 * 80 ** 2,
    );
    const cell = (x, y) => cropped(result, { x, y, width: 20, height: 20 });
    expect(largestDifference(cell(0, 0), cell(40, 20))).toBeLessThan(1);
  });

  it('prints a colour with the inks that it needs, at angles that do not beat', async () => {
    const params = { inks: 'cmyk', size: 8, gain: 0 };
    const result = await applyFilter('halftone', params, { image: flat(128, 1, 0.6, 0.3) });
    const [red, green, blue] = [0, 1, 2].map((channel) => channelOf(result, channel));
    expect([red, green, blue].map(meanOf)).toEqual(near([1, 0.6, 0.3], 1.5));
    expect(Math.abs(correlationOf(green, blue))).toBeLessThan(0.05);
  });

  it('previews with the mean light of its export, even when dots are too fine to show', async () => {
    const meanAt = async (scale) =>
      meanOf(
        channelOf(
          await applyFilter('halftone', { size: 10 }, { image: flat(160, 0.6) }, { scale }),
          0,
        ),
      );
    for (const scale of [1, 0.4, 0.1]) expect(await meanAt(scale)).toBeCloseTo(0.6 ** 1.9, 1.5);
  });
});

it('misregistration moves each ink its own way', async () => {
  const dotOf = (color) => raster(21, 21, (x, y) => (x === 10 && y === 10 ? color : [1]));
  for (const [color, x, y] of [
    [[0, 1, 1], 14, 10],
    [[1, 0, 1], 10, 14],
    [[1, 1, 0], 6, 10],
  ]) {
    const result = await applyFilter(
      'cmyk-misregistration',
      { amount: 4 },
      { image: dotOf(color) },
    );
    const expected = raster(21, 21, (column, row) => (column === x && row === y ? color : [1]));
    expect(largestDifference(result, expected)).toBeLessThan(0.1);
  }
  const black = await applyFilter('cmyk-misregistration', { amount: 4 }, { image: dotOf([0]) });
  expect(pixelAt(black, 10, 6).slice(0, 3).map(encode)).toEqual(near([0.1, 0.1, 0.1], 3));
});

it('pixellate fills each square with its mean light, even where the edge cuts it', async () => {
  const image = noise(23, 17);
  const expected = raster(23, 17, (column, row) => {
    const [x, y] = [column - (column % 5), row - (row % 5)];
    const cell = cropped(image, { x, y, width: Math.min(5, 23 - x), height: Math.min(5, 17 - y) });
    return [0, 1, 2].map((channel) => meanOf(channelOf(cell, channel)));
  });
  expect(
    largestDifference(await applyFilter('pixellate', { size: 5 }, { image }), expected),
  ).toBeLessThan(0.01);
});

it('polar pixellate gives each arc the colour of its middle', async () => {
  const result = await applyFilter(
    'polar-pixellate',
    { size: 12, aspect: 2 },
    { image: positions(120, 120) },
  );
  for (const ring of [1, 2, 3]) {
    const radius = 12 * (ring + 0.5);
    const count = Math.round((2 * Math.PI * radius) / 24);
    const placeOf = (away, cells) =>
      [Math.cos, Math.sin].map((wave) => 60 + away * wave((2 * Math.PI * cells) / count));
    for (let cell = 0; cell < count; cell++) {
      for (const [out, along] of [
        [-3, 0.25],
        [3, 0.75],
      ]) {
        // prettier-ignore
        const [x, y] = placeOf(radius + out, cell + along).map(Math.floor);
        expect(sourceAt(result, x, y)).toEqual(near(placeOf(radius, cell + 0.5), 1));
      }
    }
  }
});

describe('a compound eye', () => {
  const lenses = [-1, 0, 1].flatMap((row) =>
    [-1, 0, 1].map((column) => [60 + 30 * (column + row / 2), 60 + 15 * Math.sqrt(3) * row]),
  );

  it('has round lenses in the densest packing, on its background', async () => {
    const params = { size: 100, shading: 0, background: '#ff0000' };
    const result = await applyFilter('compound-eye', params, {
      image: raster(200, 173, () => [0, 1, 0]),
    });
    expect(meanOf(channelOf(result, 1))).toBeCloseTo((Math.PI / Math.sqrt(12)) * 0.99 ** 2, 2);
    expect(meanOf(channelOf(result, 0)) + meanOf(channelOf(result, 1))).toBeCloseTo(1, 4);
  });

  it('sees further out through each lens, by the cube of the way to its rim', async () => {
    const params = { size: 30, bend: 0.4, shading: 0 };
    const result = await applyFilter('compound-eye', params, { image: positions(120, 120) });
    for (const [left, top] of lenses) {
      const [x, y] = [Math.floor(left - 6), Math.floor(top + 5)];
      const [across, down] = [x + 0.5 - left, y + 0.5 - top];
      const spread = 1 + 1.2 * (Math.hypot(across, down) / 15) ** 2;
      expect(sourceAt(result, x, y)).toEqual(
        near([left + spread * across, top + spread * down], 0.5),
      );
    }
  });
});

it('refracted text bends only behind its letters, by the slope of a Gaussian edge', async () => {
  const words = { text: 'I', size: 160, bold: true };
  const image = positions(100, 160);
  const result = await applyFilter(
    'refracted-text',
    { ...words, amount: 6, bevel: 0.4, shine: 0 },
    { image },
  );
  const letter = await applyFilter('text', words, { image });
  const cover = Array.from({ length: 100 }, (_, x) => pixelAt(letter, x, 80)[3]);
  const halfWidth = 50 * meanOf(cover);
  const bell = (away) => Math.exp(-(away ** 2) / (2 * (0.06 * 0.4 * 160) ** 2));
  expect(halfWidth).toBeGreaterThan(5);
  cover.forEach((share, x) => {
    const slope = bell(x + 0.5 - (50 - halfWidth)) - bell(x + 0.5 - (50 + halfWidth));
    expect(Math.abs(sourceAt(result, x, 80)[0] - (x + 0.5) - 6 * slope * share)).toBeLessThan(0.5);
  });
});

describe('caustic refraction', () => {
  const water = { size: 40, seed: 2, time: 3 };

  it('bends up the slope of caustic noise, and by no more than its amount', async () => {
    const image = positions(120, 120);
    const result = await applyFilter(
      'caustic-refraction',
      { ...water, amount: 8, light: 0 },
      { image },
    );
    const net = mapColors(await applyFilter('caustic-noise', water, { image }), (rgb) =>
      rgb.map(encode),
    );
    const heights = await applyFilter('gaussian-blur', { sigma: 4 }, { image: net });
    const within = (valueAt) =>
      channelOf(
        raster(100, 100, (x, y) => [valueAt(x + 10, y + 10)]),
        0,
      );
    const moves = within((x, y) => sourceAt(result, x, y)[0] - (x + 0.5));
    const slopes = within((x, y) => pixelAt(heights, x + 1, y)[0] - pixelAt(heights, x - 1, y)[0]);
    expect(correlationOf(moves, slopes)).toBeGreaterThan(0.99);
    expect(Math.max(...moves.map(Math.abs))).toSatisfy((most) => most > 1 && most <= 8);
  });

  it('gathers light into the net, and adds next to none', async () => {
    const image = flat(200, 0.5);
    const lights = channelOf(
      await applyFilter('caustic-refraction', { ...water, light: 0.5 }, { image }),
      0,
    );
    const net = channelOf(await applyFilter('caustic-noise', water, { image }), 0).map(encode);
    expect(correlationOf(lights, net)).toBeGreaterThan(0.999);
    expect(meanOf(lights) / decode(0.5)).toBeCloseTo(1, 1);
  });
});

it('a normal map holds west less east in red, north less south in green, and blue at 1', async () => {
  const image = noise(20, 12);
  const luma = (x, y) => {
    const [r, g, b] = pixelAt(image, x, y).map(encode);
    return 0.2126 * r + 0.7152 * g + 0.0722 * b;
  };
  const expected = raster(20, 12, (x, y) =>
    [(luma(x - 1, y) - luma(x + 1, y) + 1) / 2, (luma(x, y - 1) - luma(x, y + 1) + 1) / 2, 1].map(
      decode,
    ),
  );
  expect(largestDifference(await applyFilter('normal-map', {}, { image }), expected)).toBeLessThan(
    0.1,
  );
});
