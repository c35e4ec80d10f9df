import { describe, expect, it } from 'vitest';
import {
  decode,
  encode,
  largestDifference,
  noise,
  pixelAt,
  raster,
} from '../../../../testing/raster.ts';
import { applyFilter, EVERY_BACKEND } from '../../../../testing/render.ts';

// W3C Compositing and Blending Level 1, as it is written there.
const lum = ([r, g, b]) => 0.3 * r + 0.59 * g + 0.11 * b;
const sat = (color) => Math.max(...color) - Math.min(...color);
const setSat = (color, s) =>
  color.map((c) => (sat(color) > 1e-9 ? ((c - Math.min(...color)) * s) / sat(color) : 0));

function setLum(from, l) {
  let color = from.map((c) => c + l - lum(from));
  const [n, x] = [Math.min(...color), Math.max(...color)];
  if (n < -1e-9) color = color.map((c) => l + ((c - l) * l) / (l - n));
  if (x > 1 + 1e-9) color = color.map((c) => l + ((c - l) * (1 - l)) / (x - l));
  return color;
}

const each = (formula) => (b, s) => b.map((value, index) => formula(value, s[index]));
const screen = (b, s) => b + s - b * s;
const hardLight = (b, s) => (s <= 0.5 ? b * 2 * s : screen(b, 2 * s - 1));
const d = (b) => (b <= 0.25 ? ((16 * b - 12) * b + 4) * b : Math.sqrt(b));

const MODES = {
  normal: each((_, s) => s),
  multiply: each((b, s) => b * s),
  screen: each(screen),
  overlay: each((b, s) => hardLight(s, b)),
  darken: each(Math.min),
  lighten: each(Math.max),
  'color-dodge': each((b, s) => (b === 0 ? 0 : Math.min(1, b / (1 - s)))),
  'color-burn': each((b, s) => (b === 1 ? 1 : 1 - Math.min(1, (1 - b) / s))),
  'hard-light': each(hardLight),
  'soft-light': each((b, s) =>
    s <= 0.5 ? b - (1 - 2 * s) * b * (1 - b) : b + (2 * s - 1) * (d(b) - b),
  ),
  difference: each((b, s) => Math.abs(b - s)),
  exclusion: each((b, s) => b + s - 2 * b * s),
  hue: (b, s) => setLum(setSat(s, sat(b)), lum(b)),
  saturation: (b, s) => setLum(setSat(b, sat(s)), lum(b)),
  color: (b, s) => setLum(s, lum(b)),
  luminosity: (b, s) => setLum(b, lum(s)),
};

function blended(mode, top, under, opacity = 1) {
  return raster(top.width, top.height, (x, y) => {
    const [source, backdrop] = [pixelAt(top, x, y), pixelAt(under, x, y)];
    const [s, b] = [source, backdrop].map((pixel) =>
      pixel.slice(0, 3).map((c) => (c === 1 ? 1 : encode(c))),
    );
    const [as, ab] = [source[3] * opacity, backdrop[3]];
    const alpha = as + ab * (1 - as);
    const color = MODES[mode](b, s).map(
      (mixed, i) => as * ((1 - ab) * s[i] + ab * mixed) + (1 - as) * ab * b[i],
    );
    return [...color.map((c) => decode(c / alpha)), alpha];
  });
}

const CORNERS = [[0], [1], [0.2], [1, 0, 0], [0, 1, 1], [0.2, 0.2, 1]];
const PAIRS = [
  [noise(30, 20, { seed: 1, alpha: true }), noise(30, 20, { seed: 2, alpha: true })],
  [raster(6, 6, (x) => CORNERS[x]), raster(6, 6, (_, y) => CORNERS[y])],
];

describe.each(EVERY_BACKEND)('on %s', (_, backend) => {
  const apply = (params, image, background) =>
    applyFilter('blend', params, { image, background }, { backend });

  it.each(Object.keys(MODES))('%s follows the W3C formulas', async (mode) => {
    for (const [image, background] of PAIRS) {
      const result = await apply({ mode }, image, background);
      expect(largestDifference(result, blended(mode, image, background))).toBeLessThan(0.05);
    }
  });

  it.each([0, 0.4])('an opacity of %f thins the image, as it does a layer', async (opacity) => {
    const [image, background] = PAIRS[0];
    const result = await apply({ mode: 'overlay', opacity }, image, background);
    expect(largestDifference(result, blended('overlay', image, background, opacity))).toBeLessThan(
      0.05,
    );
  });

  it('swapped, the background is a layer on top, with a layer’s opacity', async () => {
    const [image, background] = PAIRS[0];
    const result = await apply({ mode: 'overlay', swap: true, opacity: 0.4 }, image, background);
    expect(largestDifference(result, blended('overlay', background, image, 0.4))).toBeLessThan(
      0.05,
    );
  });

  it.each([
    ['multiply', 1],
    ['screen', 0],
  ])('%s with a plain %i keeps wide colours and highlights', async (mode, plain) => {
    const wide = noise(20, 20, { low: -0.3, high: 1.5 });
    const flat = raster(20, 20, () => [plain]);
    expect(largestDifference(await apply({ mode }, wide, flat), wide)).toBeLessThan(0.01);
    expect(largestDifference(await apply({ mode }, flat, wide), wide)).toBeLessThan(0.01);
  });
});
