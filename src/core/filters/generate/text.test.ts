import { expect, it } from 'vitest';
import {
  channelOf,
  largestDifference,
  mapColors,
  noise,
  pixelAt,
  raster,
} from '../../../../testing/raster.ts';
import { applyFilter } from '../../../../testing/render.ts';
import { correlationOf, meanOf } from '../../../../testing/statistics.ts';
import { sharp } from '../../../engine/codecs/libvips.ts';

const write = (params) => applyFilter('text', { width: 240, height: 120, size: 40, ...params }, {});

/** The box round the pixels that are more than half inked, and the ink's area. */
function inkOf(picture) {
  const alphas = channelOf(picture, 3);
  const inked = alphas.flatMap((alpha, at) => (alpha > 0.5 ? at : []));
  const [xs, ys] = [
    inked.map((at) => at % picture.width),
    inked.map((at) => Math.floor(at / picture.width)),
  ];
  const [left, top] = [Math.min(...xs), Math.min(...ys)];
  const [width, height] = [Math.max(...xs) + 1 - left, Math.max(...ys) + 1 - top];
  return { left, top, width, height, area: meanOf(alphas) * alphas.length };
}

/** The ink's standard deviation along an axis, which does not depend on where the pixels fall. */
function spreadOf(picture, placeOf) {
  const alphas = channelOf(picture, 3);
  const moment = (power) => meanOf(alphas.map((alpha, at) => alpha * placeOf(at) ** power));
  return Math.sqrt(moment(2) / moment(0) - (moment(1) / moment(0)) ** 2);
}

it('draws the letters that librsvg draws, at the same size', async () => {
  const svg = `<svg width="1920" height="960"><text x="200" y="600" font-family="sans-serif" font-size="320">Tintype</text></svg>`;
  const bytes = await sharp(await sharp(Buffer.from(svg)).toBuffer())
    .resize(240)
    .raw()
    .toBuffer();
  const reference = raster(240, 120, (x, y) => [1, 1, 1, bytes[4 * (240 * y + x) + 3] / 255]);
  const result = await write({});
  const [ours, theirs] = [inkOf(result), inkOf(reference)];
  for (const placeOf of [(at) => at % 240, (at) => Math.floor(at / 240)]) {
    expect(Math.abs(spreadOf(result, placeOf) / spreadOf(reference, placeOf) - 1)).toBeLessThan(
      0.02,
    );
  }
  expect(ours.area / theirs.area).toBeCloseTo(1, 1);
  const within = (picture, { left, top }) =>
    channelOf(
      raster(ours.width, ours.height, (x, y) => pixelAt(picture, left + x, top + y)),
      3,
    );
  expect(correlationOf(within(result, ours), within(reference, theirs))).toBeGreaterThan(0.8);
});

it.each([
  ['left', 0],
  ['center', 0.5],
  ['right', 1],
])('aligned %s, puts that part of the ink at its position', async (align, share) => {
  const { left, top, width, height } = inkOf(
    await write({ text: 'HH', align, position: [0.4, 0.25] }),
  );
  expect(Math.abs(left + share * width - 96)).toBeLessThanOrEqual(1);
  expect(Math.abs(top + height / 2 - 30)).toBeLessThanOrEqual(1);
});

it('turns clockwise about its position', async () => {
  const square = { text: 'F', width: 60, height: 60 };
  const [upright, turned] = [await write(square), await write({ ...square, angle: 90 })];
  const expected = raster(60, 60, (x, y) => pixelAt(upright, y, 59 - x));
  expect(correlationOf(channelOf(turned, 3), channelOf(expected, 3))).toBeGreaterThan(0.999);
});

it('writes markup out, in the text and in the name of its font', async () => {
  const widthOf = async (params) => inkOf(await write({ size: 20, ...params })).width;
  const plain = await widthOf({ text: 'H' });
  expect(await widthOf({ text: '<b>H</b>' })).toBeGreaterThan(5 * plain);
  expect(await widthOf({ text: '&#72;' })).toBeGreaterThan(3 * plain);
  expect(await widthOf({ text: 'H\u0000\ud800' })).toBe(plain);
  expect(await widthOf({ text: 'H', font: 'x" size="900000' })).toBeLessThan(2 * plain);
});

it('over the image, is the colour laid on by its coverage', async () => {
  const image = noise(240, 120);
  const cover = await write({});
  const result = await applyFilter('text', { size: 40, color: '#ff000080', over: true }, { image });
  const expected = mapColors(image, (rgb, x, y) => {
    const share = (pixelAt(cover, x, y)[3] * 128) / 255;
    return rgb.map((light, channel) => light * (1 - share) + (channel === 0 ? share : 0));
  });
  expect(largestDifference(result, expected)).toBeLessThan(0.1);
});

it.each(['', ' \n '])('draws nothing for %j', async (text) => {
  expect(Math.max(...channelOf(await write({ text }), 3))).toBe(0);
});

it.each([0.5, 0.1])('has as much ink, as widely spread, in a preview at %d', async (scale) => {
  const params = { text: 'Tin\ntype', width: 240, height: 120, size: 40, angle: 10 };
  const [whole, preview] = [await write(params), await applyFilter('text', params, {}, { scale })];
  expect(inkOf(preview).area / scale ** 2 / inkOf(whole).area).toBeCloseTo(1, 1);
  const across = (picture) => spreadOf(picture, (at) => at % picture.width) / picture.width;
  expect(across(preview) / across(whole)).toBeCloseTo(1, 1);
});
