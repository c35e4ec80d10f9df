import { expect, test } from 'vitest';
import { decode, encode, seededRandom } from '../../../testing/raster.ts';
import { mottled } from '../../../testing/scenes.ts';
import { IDENTITY as SAME_PRIMARIES } from '../color/matrix.ts';
import { boundsOf } from '../geometry.ts';
import { IDENTITY } from '../homography.ts';
import type { SourceColor, SourcePixels } from '../pixels.ts';
import { evenedColor, meter } from './even-exposure.ts';

type Light = (x: number, y: number, channel: number) => number;

const SIZE = { width: 120, height: 90 };
const SRGB = {
  curves: Float32Array.from({ length: 256 }, (_, code) => decode(code / 255)),
  toWorking: SAME_PRIMARIES,
};
const texture = mottled(1);
const scene: Light = (x, y) => (0.02 + (0.6 * x) / SIZE.width) * (0.8 + 0.2 * texture(x, y));

function shot(light: Light, depth: 8 | 32 = 8): SourcePixels {
  const { width, height } = SIZE;
  const lights = Float32Array.from({ length: 3 * width * height }, (_, at) =>
    light(Math.floor(at / 3) % width, Math.floor(at / (3 * width)), at % 3),
  );
  const shape = { ...SIZE, channels: 3, depth } as const;
  if (depth === 32) return { ...shape, data: lights, color: { toWorking: SAME_PRIMARIES } };
  const data = Uint8Array.from(lights, (value) => Math.round(255 * encode(Math.min(1, value))));
  return { ...shape, data, color: SRGB };
}

function evened(frame: SourcePixels, reference = shot(scene)): SourceColor {
  const metered = (pixels: SourcePixels) =>
    meter(pixels, { ...SIZE, homography: IDENTITY }, boundsOf(SIZE));
  return evenedColor(frame, metered(frame), metered(reference));
}

const GAINS = [1.3, 1.1, 0.85];
const tinted: Light = (x, y, channel) => GAINS[channel]! * scene(x, y, channel);

test("each channel's gain is undone, whoever stands in the frame, and white stays white", () => {
  const { curves } = evened(shot((x, y, c) => (x > 40 && y > 60 ? 0.1 : tinted(x, y, c))));
  for (const [channel, gain] of GAINS.entries()) {
    for (const code of [60, 120, 180]) {
      const wanted = 255 * encode(decode(code / 255) / gain);
      expect(Math.abs(255 * encode(curves![256 * channel + code]!) - wanted)).toBeLessThan(0.5);
    }
    expect(curves![256 * channel + 255]).toBe(1);
  }
});

test('a gain that varies with the tone is undone too', () => {
  const { curves } = evened(shot((x, y, channel) => scene(x, y, channel) ** 0.9));
  for (const light of [0.1, 0.2, 0.4]) {
    expect(curves![Math.round(255 * encode(light ** 0.9))]! / light).toBeCloseTo(1, 1.5);
  }
});

test('floats are evened by their matrix', () => {
  const { toWorking } = evened(shot(tinted, 32), shot(scene, 32));
  for (const [at, gain] of GAINS.entries()) expect(toWorking[at]![at]).toBeCloseTo(1 / gain, 4);
});

const random = seededRandom(1);

test.each<[string, Light, Light]>([
  ['differs only by noise', (x, y, c) => scene(x, y, c) + 0.04 * (random() - 0.5), scene],
  ['shows something else', (x, y, c) => scene(y, x, c), scene],
  ['is two stops darker', (x, y, c) => scene(x, y, c) / 4, scene],
  ['is one flat tone', () => 0.25, () => 0.2],
])('a frame that %s is left as it is', (_, light, reference) => {
  expect(evened(shot(light), shot(reference))).toBe(SRGB);
});
