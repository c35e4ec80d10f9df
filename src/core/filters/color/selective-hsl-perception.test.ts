// What "perceptual" promises, judged in CIELAB and by luminance, neither of which the filter uses.

import { describe, expect, it } from 'vitest';
import { filterColors } from '../../../../testing/color-checks.ts';
import { decode, seededRandom } from '../../../../testing/raster.ts';
import { BAND_HUES, fromHsv, times } from '../../../../testing/references/color.ts';

/** From IEC 61966-2-1, with each row divided by D65's white. */
const TO_XYZ = [
  [0.4339, 0.3762, 0.1899],
  [0.2126, 0.7152, 0.0722],
  [0.0177, 0.1095, 0.8728],
];

function lchOf(color) {
  const [x, y, z] = times(TO_XYZ, color.map(decode)).map((share) =>
    share > 216 / 24389 ? Math.cbrt(share) : (841 / 108) * share + 4 / 29,
  );
  const [a, b] = [500 * (x - y), 200 * (y - z)];
  return {
    lightness: 116 * y - 16,
    chroma: Math.hypot(a, b),
    hue: (Math.atan2(b, a) * 180) / Math.PI,
  };
}

const turnBetween = (from, to) => ((to.hue - from.hue + 540) % 360) - 180;

/** In degrees. CIELAB's own lines of constant hue bend by a few, most in the blues. */
const SAME_HUE = 6;

const random = seededRandom(3);

/** As strong as most things in a photo, and with room to move inside sRGB. */
const COLORS = Array.from({ length: 120 }, (_, at) =>
  fromHsv(3 * at, 0.25 + 0.2 * random(), 0.45 + 0.3 * random()),
);

/** Each colour before and after, with one of the three sliders set alike in every band. */
async function changesBy(slider, amount, model = 'perceptual') {
  const bands = Object.keys(BAND_HUES).map((band) => [band + slider, amount]);
  const after = await filterColors(
    'selective-hsl',
    { ...Object.fromEntries(bands), model },
    COLORS,
  );
  return COLORS.map((color, at) => [lchOf(color), lchOf(after[at])]);
}

const largest = (changes, measure) =>
  Math.max(...changes.map((pair) => Math.abs(measure(...pair))));
const lightnessChange = (before, after) => after.lightness - before.lightness;

describe('perceptual HSL', () => {
  it.each([
    ['Hue', 60],
    ['Hue', -60],
    ['Saturation', 0],
  ])('keeps lightness at %s %d, where HSV does not', async (slider, amount) => {
    expect(largest(await changesBy(slider, amount), lightnessChange)).toBeLessThan(4);
    expect(largest(await changesBy(slider, amount, 'hsv'), lightnessChange)).toBeGreaterThan(10);
  });

  it.each([30, -30])('turns every hue the same way, by about %d degrees', async (degrees) => {
    const shares = (await changesBy('Hue', degrees)).map((pair) => turnBetween(...pair) / degrees);
    expect(Math.min(...shares)).toBeGreaterThan(0.5);
    expect(Math.max(...shares)).toBeLessThan(1.5);
    expect(shares.reduce((sum, share) => sum + share) / shares.length).toBeCloseTo(1, 1);
  });

  it('halves chroma at half the saturation, and keeps the hue', async () => {
    const changes = await changesBy('Saturation', 0.5);
    expect(largest(changes, (before, after) => after.chroma / before.chroma - 0.5)).toBeLessThan(
      0.06,
    );
    expect(largest(changes, turnBetween)).toBeLessThan(SAME_HUE);
  });

  it.each([0.7, 1.2])('changes lightness at luminance %d, and keeps the hue', async (amount) => {
    const changes = await changesBy('Luminance', amount);
    for (const pair of changes)
      expect(Math.sign(amount - 1) * lightnessChange(...pair)).toBeGreaterThan(3);
    expect(largest(changes, turnBetween)).toBeLessThan(SAME_HUE);
  });
});
