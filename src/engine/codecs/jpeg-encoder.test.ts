import sharp from 'sharp';
import { expect, test } from 'vitest';
import { noisePixels, sharpOf } from '../../../testing/picture-files.ts';
import { JpegEncoder } from './jpeg-encoder.ts';

const decoded = (file) => sharp(file, { failOn: 'warning' }).raw().toBuffer();

test.each([
  { width: 1203, height: 1901, quality: 92, chromaSubsampling: '4:4:4' },
  { width: 1203, height: 1901, quality: 70, chromaSubsampling: '4:2:0' },
  // More strips than there are restart markers, and the most blocks to a strip.
  { width: 3, height: 41_001, quality: 92, chromaSubsampling: '4:4:4' },
  { width: 65_500, height: 49, quality: 92, chromaSubsampling: '4:4:4' },
])('strips decode as one pass would: %j', async ({ width, height, ...settings }) => {
  const pixels = noisePixels(width, height, 3, 8);
  const whole = await sharpOf(pixels).jpeg(settings).toBuffer();

  // Rows arrive in bands that are no strip's height, over samples that are not yet right.
  const growing = { ...pixels, data: new Uint8Array(pixels.data.length) };
  const encoder = new JpegEncoder(settings.quality);
  for (let band = 1; band <= 7; band++) {
    const end = Math.round((band * height) / 7);
    growing.data.set(pixels.data.subarray(0, end * width * 3));
    encoder.advance(growing, end);
  }
  const pieces = await encoder.finish(growing);

  expect(pieces.length).toBeGreaterThan(1);
  expect((await decoded(Buffer.concat(pieces))).equals(await decoded(whole))).toBe(true);
});
