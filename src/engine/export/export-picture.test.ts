import { afterAll, expect, test } from 'vitest';
import { largestDifference, noisePixels, storedPixels } from '../../../testing/picture-files.ts';
import { useScratchFolder } from '../../../testing/scratch-folder.ts';
import { PROFILE_NAMES } from '../../core/color/spaces.ts';
import { photoDocument } from '../../core/graph/recipe.ts';
import { writePicture } from '../codecs/encode.ts';
import { Engine } from '../engine.ts';

const scratch = useScratchFolder();
const engine = await Engine.create({ backend: 'cpu' });
afterAll(() => engine.close());

test.each(PROFILE_NAMES)('unedited 8-bit pixels in %s come back exactly', async (profile) => {
  const pixels = noisePixels(256, 256, 4, 8);
  // Half are made of the extremes, where a faint channel suffers most from a bright one.
  const extremes = [0, 0, 1, 2, 254, 255];
  pixels.data.subarray(0, 2 ** 17).forEach((code, at) => (pixels.data[at] = extremes[code % 6]));
  await writePicture(pixels, scratch('in.png'), { format: 'png', profile });
  await engine.export(photoDocument(scratch('in.png')), scratch('out.png'));
  expect(largestDifference((await storedPixels(scratch('out.png'))).data, pixels.data)).toBe(0);
});

test('a gradient that spans four codes has no steps at 8 bits, and stays grey', async () => {
  const [width, height] = [128, 128];
  const codeAt = (x) => 100 + (4 * x) / width;
  const data = new Uint16Array(width * height * 3).map((_, at) =>
    Math.round(257 * codeAt(Math.floor(at / 3) % width)),
  );
  const ramp = { width, height, channels: 3, depth: 16, data } as const;
  await writePicture(ramp, scratch('in.png'), { format: 'png', profile: 'srgb' });
  await engine.export(photoDocument(scratch('in.png')), scratch('out.png'), { depth: 8 });

  const result = (await storedPixels(scratch('out.png'))).data;
  const means = new Float64Array(width);
  for (let pixel = 0; pixel < width * height; pixel++)
    means[pixel % width] += result[3 * pixel] / height;
  // Plain rounding is out by half a code.
  expect(
    largestDifference(
      means,
      means.map((_, x) => codeAt(x)),
    ),
  ).toBeLessThan(0.08);
  expect(
    largestDifference(
      result,
      Array.from(data, (code) => code / 257),
    ),
  ).toBeLessThan(1);
  expect(result.every((code, at) => code === result[at - (at % 3)])).toBe(true);
});

test('a depth mask on a photo that has no depth map is white, with a warning', async () => {
  await writePicture(noisePixels(2, 1, 3, 8), scratch('in.png'), {
    format: 'png',
    profile: 'srgb',
  });
  const plain = photoDocument(scratch('in.png'));
  const mask = { id: 'depth', type: 'depth-mask', inputs: { image: plain.output } };
  const document = { ...plain, nodes: [...plain.nodes, mask], output: 'depth' };
  const { warnings } = await engine.export(document, scratch('out.png'));
  expect(warnings).toEqual([expect.stringContaining('"in.png" has no depth map')]);
  expect(new Set((await storedPixels(scratch('out.png'))).data)).toEqual(new Set([255]));
});
