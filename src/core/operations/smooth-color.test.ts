// Through the three filters that choose pixels by their smoothed colour.

import sharp from 'sharp';
import { describe, expect, it } from 'vitest';
import { lightnessDifferences } from '../../../testing/measures.ts';
import { cropped, decode, encode, pixelAt, raster } from '../../../testing/raster.ts';
import { lumaOf } from '../../../testing/references/color.ts';
import { applyFilter, backend, filterGraph, lowerGraph } from '../../../testing/render.ts';
import { meanOf, rootMeanSquareOf } from '../../../testing/statistics.ts';
import { SURFACE_REACH, surfaceColorAt } from '../color/surface-color.ts';
import { RenderQueue } from '../../engine/render/render-queue.ts';

const SIDE = 128;

/** Skin that is shaded one way, and turns from orange to pink the other. */
const CLEAN = raster(SIDE, SIDE, (x, y) => {
  const shade = 0.6 + 0.08 * Math.sin(x / 9) + 0.02 * Math.sin(1.3 * x + y * y);
  return [shade + 0.1, shade - 0.01 + 0.025 * Math.sin((x + y) / 40), shade - 0.05].map(decode);
});

async function throughJpeg(picture) {
  const codes = Uint8Array.from(picture.data, (light) => Math.round(255 * encode(light)));
  const raw = { width: SIDE, height: SIDE, channels: 4 };
  const jpeg = await sharp(codes, { raw }).jpeg({ quality: 70 }).toBuffer();
  const samples = await sharp(jpeg).raw().toBuffer();
  return raster(SIDE, SIDE, (x, y) =>
    [0, 1, 2].map((channel) => decode(samples[3 * (y * SIDE + x) + channel] / 255)),
  );
}

const JPEG = await throughJpeg(CLEAN);

/** The JPEG's colour with the clean picture's luma. */
const BLOCKY = raster(SIDE, SIDE, (x, y) => {
  const [clean, jpeg] = [CLEAN, JPEG].map((each) => pixelAt(each, x, y).slice(0, 3).map(encode));
  return jpeg.map((value) => decode(value - lumaOf(jpeg) + lumaOf(clean)));
});

const apart = (a, b) => rootMeanSquareOf(lightnessDifferences(a, b));

const SKY = [0.45, 0.62, 0.85];
const SKIN = [0.85, 0.65, 0.52];
const EDGES = [
  [SKY, [0.8, 0.8, 0.8]],
  [SKY, [0.1, 0.12, 0.08]],
  [SKY, SKIN],
  [SKIN, [0.68, 0.68, 0.68]],
  [SKIN, [0.8, 0.3, 0.35]],
];

// The last is the halo that is allowed, in L*. A mask spans all 100, so that is 3% of its effect.
describe.each([
  ['selective-hsl', { orangeLuminance: 1.3, blueLuminance: 0.6 }, 1],
  ['black-white', { orange: 100, red: -100, blue: -80 }, 1.5],
  ['color-mask', { color: '#d9a685', range: 0.05, softness: 0.3 }, 3],
])('%s', (type, params, halo) => {
  const apply = (image, more = {}) => applyFilter(type, { ...params, ...more }, { image });

  it('shows the borders of a JPEG’s colour blocks under half as strongly as process 1', async () => {
    async function borders(process) {
      const error = lightnessDifferences(
        await apply(CLEAN, { process }),
        await apply(BLOCKY, { process }),
      );
      return rootMeanSquareOf(
        error.flatMap((value, at) => (at % 16 === 1 && at % SIDE > 1 ? value - error[at - 3] : [])),
      );
    }
    expect(await borders(2)).toBeLessThan((await borders(1)) / 2);
  });

  it('leaves no halo: four pixels from an edge, each side is as it would be alone', async () => {
    for (const [index, sides] of EDGES.entries()) {
      // Edges fall at every place within a cell, upright and slanting.
      const sideAt = (x, y) => Number(x + (index % 2) * 0.3 * y >= 30 + index);
      const colors = sides.map((color) => color.map(decode));
      const alone = await Promise.all(colors.map((color) => apply(raster(1, 1, () => color))));
      const expected = raster(64, 16, (x, y) => pixelAt(alone[sideAt(x, y)], 0, 0));
      const result = await apply(raster(64, 16, (x, y) => colors[sideAt(x, y)]));
      const isClear = (x, y) => sideAt(x - 4, y) === sideAt(x + 4, y);
      const errors = lightnessDifferences(result, expected).filter((_, at) =>
        isClear(at % 64, at >> 6),
      );
      const worst = Math.max(...errors.map(Math.abs));
      expect(worst, JSON.stringify(sides)).toBeLessThan(halo);
    }
  });

  it('does not smooth again while its slider is dragged', async () => {
    const queue = new RenderQueue(backend, 2 ** 26);
    const [name] = Object.entries(params).find(([, value]) => typeof value === 'number');
    async function smoothsAt(value) {
      const graph = filterGraph(type, { ...params, [name]: value }, { image: CLEAN });
      const encoding = { profile: 'srgb', depth: 8, alpha: 'always' };
      const request = { label: 'Drag', view: 'canvas', encoding };
      const { plan } = await queue.render(await lowerGraph(queue, graph), request);
      return plan.passes.some(({ steps }) =>
        steps.some(({ kernel }) => /smooth/.test(kernel.name)),
      );
    }
    const frames = [await smoothsAt(0.1), await smoothsAt(0.2), await smoothsAt(0.3)];
    expect(frames).toEqual([true, false, false]);
  });
});

const orangeAt = (orangeLuminance, image, process = 2) =>
  applyFilter('selective-hsl', { orangeLuminance, process }, { image });

it('lightening skin lets a JPEG’s error grow 1.3 times at most', async () => {
  const error = apart(await orangeAt(1.3, CLEAN), await orangeAt(1.3, JPEG));
  expect(error).toBeLessThan(1.3 * apart(CLEAN, JPEG));
});

it.each([0.7, 1.2])('a luminance of %d is about as strong as at process 1', async (luminance) => {
  const effect = async (process) =>
    meanOf(lightnessDifferences(await orangeAt(luminance, JPEG, process), JPEG));
  expect((await effect(2)) / (await effect(1))).toBeGreaterThan(0.9);
});

it('a line one pixel wide keeps its own colour’s amounts', async () => {
  const image = raster(33, 8, (x) => (x === 16 ? SKY : SKIN).map(decode));
  const result = await applyFilter(
    'selective-hsl',
    { aquaLuminance: 0.7, blueLuminance: 0.7 },
    { image },
  );
  expect(pixelAt(result, 16, 4)[2] / decode(SKY[2])).toBeCloseTo(0.7 ** 3, 2);
  const beside = { x: 0, y: 0, width: 16, height: 8 };
  expect(apart(cropped(result, beside), cropped(image, beside))).toBeLessThan(0.01);
});

it('a picker finds the colour that the filter goes by, in a JPEG’s blocks and beside an edge', async () => {
  const image = raster(SIDE, SIDE, (x, y) => (x < 96 ? pixelAt(JPEG, x, y) : SKY.map(decode)));
  const params = { orangeLuminance: 0.7, blueLuminance: 0.7 };
  const gainAt = (result, from, x, y) =>
    Math.cbrt(pixelAt(result, x, y)[1] / pixelAt(from, x, y)[1]);
  const result = await applyFilter('selective-hsl', params, { image });
  for (const [x, y] of [
    [30, 30],
    [47, 64],
    [70, 90],
    [92, 40],
    [99, 60],
  ]) {
    const region = {
      x: x - SURFACE_REACH,
      y: y - SURFACE_REACH,
      width: 2 * SURFACE_REACH + 1,
      height: 2 * SURFACE_REACH + 1,
    };
    const pixels = Uint8Array.from(cropped(image, region).data, (light) =>
      Math.round(255 * encode(light)),
    );
    const picked = raster(1, 1, () => surfaceColorAt({ pixels, region }, [x, y]).map(decode));
    const alone = await applyFilter('selective-hsl', params, { image: picked });
    // A tenth of the slider's whole effect.
    expect(Math.abs(gainAt(alone, picked, 0, 0) - gainAt(result, image, x, y))).toBeLessThan(0.03);
  }
});
