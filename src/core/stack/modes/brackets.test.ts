import { describe, expect, test } from 'vitest';
import { fused } from '../../../../testing/fused.ts';
import {
  cropped,
  decode,
  encode,
  largestDifference,
  mapColors,
  pixelAt,
  raster,
  type Raster,
} from '../../../../testing/raster.ts';
import { mottled } from '../../../../testing/scenes.ts';
import { exposure } from './exposure.ts';
import { hdr } from './hdr.ts';

const [WIDTH, HEIGHT] = [192, 96];
const texture = mottled(1);

/** Warm in colour, and ten stops brighter at the right than at the left. */
const scene = raster(WIDTH, HEIGHT, (x, y) => {
  const light = Math.sqrt(0.18 * texture(x, y)) * 2 ** ((10 * x) / WIDTH - 5);
  return [light, 0.8 * light, 0.6 * light];
});

/** Clipped, and rounded to 8 bits. */
function shot(of: Raster, stops: number): Raster {
  const recorded = (light: number) =>
    decode(Math.round(255 * encode(Math.min(1, light * 2 ** stops))) / 255);
  return mapColors(of, (color) => color.map(recorded));
}

/** Out of order, with the reference first. */
const STOPS = [0, 4, -2, -4, 2];
const bracket = STOPS.map((stops) => shot(scene, stops));

function worstStopsOff(found: Raster, truth: Raster): number {
  return Math.max(...found.data.map((light, at) => Math.abs(Math.log2(light / truth.data[at]!))));
}

describe('hdr', () => {
  test('recovers light that no one frame holds, estimating the exposures', async () => {
    expect(worstStopsOff((await fused(hdr, bracket)).image, scene)).toBeLessThan(0.1);
  });

  test('believes exposures that are near what it sees, and not those that cannot be', async () => {
    const brightest = async (stops: readonly number[]): Promise<number> => {
      const { image } = await fused(hdr, bracket, { exposures: stops.map((stop) => 2 ** stop) });
      return Math.log2(pixelAt(image, WIDTH - 1, 0)[0] / pixelAt(scene, WIDTH - 1, 0)[0]);
    };
    // Only the darkest frame holds that pixel.
    expect(await brightest([0, 4, -2, -4.5, 2])).toBeCloseTo(0.5, 1);
    expect(await brightest([0, 0, 0, 0, 0])).toBeCloseTo(0, 1);
  });

  test('keeps the highlights beside a ghost, which the reference has lost', async () => {
    const walker = mapColors(scene, (color, x, y) =>
      Math.abs(x - 170) < 6 && y < 40 ? [0.01] : color,
    );
    const { image } = await fused(
      hdr,
      STOPS.map((stops) => shot(stops < 0 ? walker : scene, stops)),
    );
    const beside = { x: 177, y: 0, width: 12, height: 40 };
    expect(worstStopsOff(cropped(image, beside), cropped(scene, beside))).toBeLessThan(0.2);
  });

  test('takes what moved from the middle exposure, unless a darker reference was chosen', async () => {
    const walker = mapColors(scene, (color, x, y) =>
      Math.abs(x - 96) < 10 && y < 40 ? [0.01, 0.01, 0.01] : color,
    );
    const frames = [shot(walker, -2), shot(scene, 0), shot(scene, 2)];
    const lightWith = async (referenceIsChosen: boolean): Promise<number> =>
      pixelAt((await fused(hdr, frames, { referenceIsChosen })).image, 96, 20)[0];
    expect(await lightWith(false)).toBeCloseTo(pixelAt(scene, 96, 20)[0], 2);
    expect(await lightWith(true)).toBeCloseTo(0.01, 2);
  });

  test('takes what every frame clips from the darkest', async () => {
    const lamp = mapColors(scene, (color, x) => (x > 180 ? [99, 99, 99] : color));
    const { image } = await fused(
      hdr,
      STOPS.map((stops) => shot(lamp, stops)),
      { exposures: STOPS.map((stop) => 2 ** stop) },
    );
    expect(pixelAt(image, 188, 40)).toEqual(
      [16, 16, 16, 1].map((light) => expect.closeTo(light, 2)),
    );
  });
});

test('exposure fusion shows detail at both ends, where the middle frame has next to none', async () => {
  const { image } = await fused(exposure, bracket);
  const detailAt = (picture: Raster, x: number): number => {
    const tone = (y: number): number => encode(Math.min(1, pixelAt(picture, x, y)[1]));
    return Array.from({ length: HEIGHT }, (_, y) => Math.abs(tone(y + 1) - tone(y))).reduce(
      (a, b) => a + b,
    );
  };
  for (const x of [8, WIDTH - 8]) {
    const best = Math.max(...bracket.map((frame) => detailAt(frame, x)));
    expect(detailAt(bracket[0]!, x)).toBeLessThan(0.4 * best);
    expect(detailAt(image, x)).toBeGreaterThan(0.6 * best);
  }
});

describe.each([
  ['exposure', exposure],
  ['hdr', hdr],
])('%s', (_, mode) => {
  test.each([
    [1, 1],
    [5, 3],
    [WIDTH, HEIGHT],
  ])('gives back copies of one %i × %i frame as they are', async (width, height) => {
    const frame = shot(
      raster(width, height, (x, y) => [texture(x, y), texture(y, x), 0.1]),
      0,
    );
    expect(largestDifference((await fused(mode, [frame, frame, frame])).image, frame)).toBeLessThan(
      0.5,
    );
  });

  test('leaves no trace of what is in other frames than the reference', async () => {
    const crossed = STOPS.map((stops, index) => {
      const isWalker = (x: number, y: number) =>
        index > 0 && Math.abs(x - 96) < 10 && Math.abs(y - 20 * index) < 9;
      return shot(
        mapColors(scene, (color, x, y) => (isWalker(x, y) ? [0.01, 0.01, 1.5] : color)),
        stops,
      );
    });
    const [clean, found] = [await fused(mode, bracket), await fused(mode, crossed)];
    expect(worstStopsOff(found.image, clean.image)).toBeLessThan(0.2);
  });

  test('shows no seam where a frame stops short', async () => {
    const cut = bracket.map((frame, index) =>
      raster(WIDTH, HEIGHT, (x, y) =>
        index > 0 && y < 30 && x > 70 && x < 120 ? [0, 0, 0, 0] : pixelAt(frame, x, y),
      ),
    );
    const [clean, found] = [await fused(mode, bracket), await fused(mode, cut)];
    expect(worstStopsOff(found.image, clean.image)).toBeLessThan(0.2);
  });
});
