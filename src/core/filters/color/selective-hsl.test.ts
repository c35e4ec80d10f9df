import { describe, expect, it } from 'vitest';
import {
  decode,
  encode,
  largestDifference,
  mapColors,
  noise,
  pixelAt,
  raster,
  seededRandom,
} from '../../../../testing/raster.ts';
import { BAND_HUES, fromHsv, selectiveHsl, toHsv } from '../../../../testing/references/color.ts';
import { applyFilter, EVERY_BACKEND } from '../../../../testing/render.ts';

const BANDS = Object.keys(BAND_HUES);
const hues = (degrees) =>
  raster(degrees.length, 1, (x) => fromHsv(degrees[x], 0.8, 0.9).map(decode));

describe.each([
  ['perceptual', 1],
  ['perceptual', 2],
  ['hsv', 2],
])('the %s model at process %d', (model, process) => {
  const apply = (params, image, options) =>
    applyFilter('selective-hsl', { ...params, model, process }, { image }, options);

  it.each(model === 'hsv' || process === 1 ? EVERY_BACKEND : [])(
    'matches the definition, for wide-gamut colours too, on %s',
    async (_, backend) => {
      const image = mapColors(noise(96, 24, { low: -0.15, high: 1.1 }), ([r, g, b]) => [
        r,
        Math.abs(g),
        b,
      ]);
      const random = seededRandom(5);
      for (let run = 0; run < 6; run++) {
        const params = Object.fromEntries(
          BANDS.flatMap((band) => [
            [`${band}Hue`, 360 * random() - 180],
            [`${band}Saturation`, 2 * random()],
            [`${band}Luminance`, 2 * random()],
          ]),
        );
        const expected = mapColors(image, (rgb) => selectiveHsl(rgb, { ...params, model }));
        expect(largestDifference(await apply(params, image, { backend }), expected)).toBeLessThan(
          1,
        );
      }
    },
  );

  it('has no seam where red meets magenta', async () => {
    const image = hues([359.5, 0.5]);
    const result = await apply({ redHue: 30, redSaturation: 0.5 }, image);
    const [before, after] = [0, 1].map((x) => toHsv(pixelAt(result, x, 0).slice(0, 3).map(encode)));
    for (const [hue, saturation] of [before, after]) {
      expect(hue).toBeGreaterThan(15);
      expect(saturation).toBeLessThan(0.7);
    }
    expect(Math.abs(before[0] - after[0])).toBeLessThan(2);
  });

  it('leaves black, grey and white as they are at both ends of every slider', async () => {
    const greys = raster(3, 1, (x) => [decode(x / 2)]);
    const ends = { Hue: [-180, 180], Saturation: [0, 2], Luminance: [0, 2] };
    for (const band of BANDS) {
      for (const [amount, values] of Object.entries(ends)) {
        for (const value of values) {
          expect(
            largestDifference(await apply({ [band + amount]: value }, greys), greys),
          ).toBeLessThan(0.05);
        }
      }
    }
  });

  it('makes every hue grey when all eight bands lose their saturation', async () => {
    const sweep = hues(Array.from({ length: 360 }, (_, degrees) => degrees));
    const result = await apply(
      Object.fromEntries(BANDS.map((band) => [`${band}Saturation`, 0])),
      sweep,
    );
    expect(
      largestDifference(
        result,
        mapColors(result, ([, g]) => [g, g, g]),
      ),
    ).toBeLessThan(0.05);
  });

  it('leaves alone the hues beyond the neighbouring bands', async () => {
    const image = hues([0, 60, 120, 180, 270, 330]);
    expect(
      largestDifference(await apply({ blueHue: 90, blueLuminance: 0 }, image), image),
    ).toBeLessThan(0.05);
  });
});
