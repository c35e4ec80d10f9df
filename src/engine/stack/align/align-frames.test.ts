import { readdirSync, readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { decode, seededRandom } from '../../../../testing/raster.ts';
import { hasSampleData, samplePath } from '../../../../testing/sample-data.ts';
import {
  mottled,
  photograph,
  seenThrough,
  starField,
  type Camera,
  type Scene,
} from '../../../../testing/scenes.ts';
import type { Point, Size } from '../../../core/geometry.ts';
import { apply, IDENTITY, invert, type Homography } from '../../../core/homography.ts';
import type { SourcePixels } from '../../../core/pixels.ts';
import { decodePicture } from '../../codecs/decode.ts';
import { alignFrames, type Alignment, type AlignOptions } from './align-frames.ts';

const SIZE = { width: 400, height: 300 };
const scene = mottled(1);

const shifted = (x: number, y: number): Homography => [1, 0, x, 0, 1, y, 0, 0, 1];

function turned(degrees: number, zoom = 1, [x, y]: Point = [200, 150]): Homography {
  const angle = (degrees * Math.PI) / 180;
  const [c, s] = [zoom * Math.cos(angle), zoom * Math.sin(angle)];
  return [c, -s, x - c * x + s * y, s, c, y - s * x - c * y, 0, 0, 1];
}

function handHeld(random: () => number): Homography {
  const about = (spread: number): number => spread * (2 * random() - 1);
  const [a, b, c, d, e, f] = turned(about(2), 1 + about(0.02));
  return [a, b, c + about(20), d, e, f + about(20), about(4e-5), about(4e-5), 1];
}

function shot(view: Homography, camera: Partial<Camera> = {}, of: Scene = scene): SourcePixels {
  return photograph(seenThrough(of, view), { ...SIZE, ...camera });
}

function align(frames: readonly SourcePixels[], options: Partial<AlignOptions> = {}) {
  const readers = frames.map((pixels) => ({ name: 'frame', read: async () => pixels }));
  return alignFrames(readers, { model: 'homography', reference: 0, ...options });
}

function mapOf(alignment: Alignment | undefined): Homography {
  if (!alignment?.used) throw new Error(`The frame was left out because ${alignment?.reason}.`);
  return alignment.homography;
}

/** The mean distance between two maps, over a 9 × 9 grid on the central 80%. */
function distance(found: Homography, truth: Homography, { width, height }: Size = SIZE): number {
  let sum = 0;
  for (let index = 0; index < 81; index++) {
    const point: Point = [
      (width * (1 + (index % 9))) / 10,
      (height * (1 + Math.floor(index / 9))) / 10,
    ];
    const [a, b] = [apply(found, point), apply(truth, point)];
    sum += Math.hypot(a[0] - b[0], a[1] - b[1]);
  }
  return sum / 81;
}

async function expectFound(
  views: readonly Homography[],
  frames: readonly SourcePixels[],
  limit = 0.15,
) {
  const alignments = await align(frames);
  views.forEach((view, index) => {
    expect(distance(mapOf(alignments[index]), view, frames[index])).toBeLessThan(limit);
  });
}

describe('frames are found to a fraction of a pixel', () => {
  test('through noise, and past blocks that move across a quarter of the picture', async () => {
    const random = seededRandom(2);
    const views = [IDENTITY, ...Array.from({ length: 5 }, () => handHeld(random))];
    const walker = mottled(3);
    const frames = views.map((view, seed) =>
      shot(view, { noise: 6, seed }, (x, y) => {
        const along = x - 40 - 9 * seed;
        return y > 80 && (along + 400) % 200 < 70 ? 2 * walker(along, y) : scene(x, y);
      }),
    );
    await expectFound(views, frames);
  });

  test('when shifted by a fifth of the frame', async () => {
    const views = [IDENTITY, shifted(80.3, 60.6), shifted(-80.5, 59.2), shifted(79.7, -60.4)];
    await expectFound(
      views,
      views.map((view) => shot(view)),
    );
  });

  test('when turned by a quarter or a half, or of another size', async () => {
    const views: Homography[] = [
      IDENTITY,
      [0, 1, 3.5, -1, 0, 295, 0, 0, 1],
      turned(177),
      turned(0, 0.625, [0, 0]),
    ];
    const sizes = [SIZE, { width: 300, height: 400 }, SIZE, { width: 640, height: 480 }];
    await expectFound(
      views,
      views.map((view, index) => shot(view, sizes[index])),
    );
  });

  test('in a bracket out of order, whose ends have nothing in common', async () => {
    const random = seededRandom(4);
    const stops = [-3, 9, 3, 6, 0];
    const views = stops.map((_, index) => (index === 0 ? IDENTITY : handHeld(random)));
    // Islands of light and shade, so that every exposure has something to show.
    const islands = mottled(5);
    const deep: Scene = (x, y) => scene(x, y) * Math.min((islands(x / 4, y / 4) / 0.3) ** 5, 4);
    const frames = views.map((view, seed) =>
      shot(view, { noise: 1, seed }, (x, y) => deep(x, y) * 2 ** stops[seed]!),
    );
    await expectFound(views, frames, 0.3);
  });

  test('through neighbours, when the focus sweeps and the lens breathes', async () => {
    // Each frame shows detail in its own band alone, which overlaps only its neighbours'.
    const views = [0, 1, 2, 3].map((step) => turned(0, 1 + 0.01 * step));
    const frames = views.map((view, step) =>
      shot(view, {}, (x, y) => (Math.abs(y - 60 * (step + 1)) < 58 ? scene(x, y) : 0.18)),
    );
    await expectFound(views, frames, 0.3);
  });

  test('under a noisy night sky that has turned', async () => {
    const views = [IDENTITY, turned(1.5, 1, [-300, 0]), turned(25)];
    await expectFound(
      views,
      views.map((view, seed) => shot(view, { noise: 3, seed }, starField(6))),
    );
  });

  test.each([
    [5, 0],
    [-5, 0],
    [0, 5],
    [0, -5],
  ])('as small crops %i and %i pixels apart', async (x, y) => {
    const views = [IDENTITY, shifted(x, y)];
    await expectFound(
      views,
      views.map((view) => shot(view, { width: 48, height: 32 })),
      0.005,
    );
  });

  test('at 16 × 16 and 16 × 15', async () => {
    const frames = [16, 15].map((height) => shot(IDENTITY, { width: 16, height }));
    await expectFound([IDENTITY, IDENTITY], frames, 0.005);
  });
});

test('a simpler model gives a map of that form, and the error that it leaves', async () => {
  const frames = [shot(IDENTITY), shot(turned(1))];
  const [, similar] = await align(frames, { model: 'similarity' });
  const [a, b, , d, e, , g, h] = mapOf(similar);
  expect([a - e, b + d, g, h].map(Math.abs)).toEqual([0, 0, 0, 0]);
  expect(distance(mapOf(similar), turned(1))).toBeLessThan(0.05);

  const [, moved] = await align(frames, { model: 'translation' });
  expect(mapOf(moved)).toEqual(shifted(mapOf(moved)[2], mapOf(moved)[5]));
  // Half of the frame is over 130 pixels from its centre, and a degree moves that by 2.3.
  expect(moved).toMatchObject({ error: expect.closeTo(2.3, 0) });
});

describe('a frame is left out, with the reason', () => {
  const leftOut = (reason: string): Alignment => ({ used: false, reason });

  test('when it shows something else, and the rest are still found', async () => {
    const strangers = [mottled(7), starField(8)].map((other) => shot(IDENTITY, {}, other));
    const alignments = await align([shot(IDENTITY), ...strangers, shot(shifted(4, 3))]);
    expect(alignments.slice(1, 3)).toEqual(
      strangers.map(() => leftOut('it does not match the other frames')),
    );
    expect(distance(mapOf(alignments[3]), shifted(4, 3))).toBeLessThan(0.05);
  });

  test('when it shows something else, however small the frames', async () => {
    for (let seed = 10; seed < 50; seed++) {
      const camera = { width: 6 + seed, height: 4 + seed };
      const [, stranger] = await align(
        [scene, mottled(seed)].map((of) => shot(IDENTITY, camera, of)),
      );
      expect(stranger?.used, `at ${camera.width} pixels`).toBe(false);
    }
  });

  test('when it or the reference is blank', async () => {
    const frames = [shot(IDENTITY), shot(IDENTITY, {}, () => 0.5)];
    expect((await align(frames))[1]).toEqual(leftOut('it has too little detail to align'));
    expect((await align(frames, { reference: 1 }))[0]).toEqual(
      leftOut('the reference frame has too little detail to align'),
    );
  });

  test('when it is too small, with both sizes', async () => {
    const frames = [
      shot(IDENTITY, { width: 16, height: 8 }),
      shot(IDENTITY, { width: 8, height: 16 }),
    ];
    expect((await align(frames))[1]).toEqual(
      leftOut('it is too small to align (it is 8 × 16, and the reference is 16 × 8)'),
    );
  });
});

test('each frame is read once, and no more are read after a cancel', async () => {
  const pixels = shot(IDENTITY, { width: 64, height: 48 });
  const reads: number[] = [];
  const frames = [0, 1, 2, 3, 4].map((index) => ({
    name: 'frame',
    read: async () => (reads.push(index), pixels),
  }));
  await alignFrames(frames, { model: 'homography', reference: 2 });
  expect(reads.splice(0)).toEqual([2, 3, 4, 1, 0]);

  const stop = new AbortController();
  const options = { signal: stop.signal, onProgress: () => stop.abort() };
  await expect(
    alignFrames(frames, { model: 'homography', reference: 0, ...options }),
  ).rejects.toThrow(/abort/);
  expect(reads).toEqual([0, 1]);
});

describe.skipIf(!hasSampleData)('real photos', () => {
  const read = async (...path: string[]) => (await decodePicture(samplePath(...path))).pixels;

  test('known maps are found through noise and moving blocks', async () => {
    const { width, channels, data } = await read('registration', 'bikes', 'img1.png');
    const light = (x: number, y: number) =>
      decode(data[((y + 200) * width + x + 300) * channels]! / 255);
    const photo: Scene = (x, y) => {
      const [left, top] = [Math.floor(x), Math.floor(y)];
      const along = (row: number) =>
        light(left, row) + (x - left) * (light(left + 1, row) - light(left, row));
      return along(top) + (y - top) * (along(top + 1) - along(top));
    };
    const random = seededRandom(9);
    const views = [IDENTITY, handHeld(random), handHeld(random)];
    const frames = views.map((view, seed) =>
      shot(view, { noise: 6, seed }, (x, y) =>
        Math.abs(x - 100 * seed - 90) < 40 && y > 100 ? 0.8 : photo(x, y),
      ),
    );
    await expectFound(views, frames);
  });

  // The errors of OpenCV's SIFT and RANSAC, for img2 to img4.
  test.each([
    ['bikes', [0.19, 0.35, 0.41]],
    ['leuven', [0.07, 0.07, 0.2]],
    ['boat', [0.17, 0.19, 0.7]],
  ])('%s is within a quarter of a pixel of what SIFT finds', async (set, peer) => {
    const frames = await Promise.all(
      [1, 2, 3, 4].map((n) => read('registration', set, `img${n}.png`)),
    );
    const alignments = await align(frames);
    peer.forEach((error, index) => {
      const text = readFileSync(samplePath('registration', set, `H1to${index + 2}p`), 'utf8');
      const truth = text.trim().split(/\s+/).map(Number) as unknown as Homography;
      const found = invert(mapOf(alignments[index + 1]));
      expect(distance(found, truth, frames[0])).toBeLessThan(error + 0.25);
    });
  });

  test('every frame of a hand-held bracket is used', async () => {
    const folder = ['stacks', 'bracket_crusader_handheld'];
    const frames = await Promise.all(
      readdirSync(samplePath(...folder)).map((name) => read(...folder, name)),
    );
    expect((await align(frames, { reference: 3 })).map(({ used }) => used)).toEqual(
      Array(7).fill(true),
    );
  });
});
