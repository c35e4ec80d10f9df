import { describe, expect, it } from 'vitest';
import { colorsOf, swatches } from '../../../testing/color-checks.ts';
import {
  chromaOf as labChromaOf,
  deltaE,
  hueOf,
  hueTurn,
  labOf,
} from '../../../testing/measures.ts';
import {
  channelOf,
  decode,
  largestDifference,
  noise,
  pixelAt,
  raster,
} from '../../../testing/raster.ts';
import { render } from '../../../testing/render.ts';
import { deviationOf, meanOf } from '../../../testing/statistics.ts';
import { mainChain } from '../editing/edit-chain.ts';
import { addSteps } from '../editing/edit-steps.ts';
import { findProblems } from '../graph/problems.ts';
import { applyRecipe, photoDocument } from '../graph/recipe.ts';
import { documentSchema } from '../document/schema.ts';
import { findLook, LOOKS } from './index.ts';
import { LANDSCAPE_LOOKS } from './landscape-looks.ts';
import { MONOCHROME_LOOKS } from './monochrome-looks.ts';
import { PORTRAIT_LOOKS } from './portrait-looks.ts';

function withLook(name, photo) {
  const document = applyRecipe(findLook(name).document, 'photo', photo);
  return render({ document, pictures: { photo } });
}

const chromaOf = (color) => Math.max(...color) - Math.min(...color);

describe.each(LOOKS)('$name', ({ name, title, document, steps }) => {
  it('is an ordinary preset, found by its name and its title', () => {
    expect(documentSchema.parse(JSON.parse(JSON.stringify(document)))).toEqual(document);
    expect(findProblems(document)).toEqual([]);
    expect([findLook(name)?.document, findLook(title)?.document]).toEqual([document, document]);
  });

  it('changes a photo, and leaves it opaque', async () => {
    const photo = noise(300, 12);
    const result = await withLook(name, photo);
    expect(largestDifference(result, photo)).toBeGreaterThan(10);
    expect(new Set(channelOf(result, 3))).toEqual(new Set([1]));
  });

  it.each([1, 32768])('fits a photo %i pixels wide', (width) => {
    const added = addSteps(photoDocument('photo'), steps, { width, height: 1 });
    expect(findProblems(added)).toEqual([]);
    expect(mainChain(added)).toHaveLength(1 + steps.length);
  });
});

/** From fair to dark. */
// prettier-ignore
const SKINS = [[240, 205, 185], [224, 172, 140], [194, 150, 130], [170, 120, 85], [115, 82, 68], [80, 52, 40]];

/** The colour of a patch before a look and after it. */
async function throughLook(name, codes) {
  const photo = raster(9, 9, () => codes.map((code) => decode(code / 255)));
  return [photo, await withLook(name, photo)].map((each) => labOf(pixelAt(each, 4, 4)));
}

it.each([...PORTRAIT_LOOKS, ...LANDSCAPE_LOOKS])('$name keeps skin natural', async ({ name }) => {
  for (const skin of SKINS) {
    const [before, after] = await throughLook(name, skin);
    expect(Math.abs(hueTurn(hueOf(before), hueOf(after)))).toBeLessThan(5);
    expect(Math.abs(Math.log2(labChromaOf(after) / labChromaOf(before)))).toBeLessThan(0.4);
    expect(deltaE(before, after)).toBeLessThan(8);
  }
});

it.each(MONOCHROME_LOOKS)('$name keeps skin about as light as it was', async ({ name }) => {
  for (const skin of SKINS) {
    const [before, after] = await throughLook(name, skin);
    expect(Math.abs(after[0] - before[0])).toBeLessThan(10);
    expect(labChromaOf(after)).toBeLessThan(8);
  }
});

it('Colour splash keeps red, and makes the other hues and skin grey', async () => {
  // prettier-ignore
  const photo = swatches([[0.8, 0.1, 0.1], [0.85, 0.65, 0.5], [0.8, 0.8, 0.1], [0.1, 0.7, 0.2], [0.2, 0.3, 0.9]]);
  const [red, ...others] = colorsOf(await withLook('Color splash', photo)).map(chromaOf);
  expect(red).toBeGreaterThan(0.6);
  expect(Math.max(...others)).toBeLessThan(0.02);
});

it('Old photo is brown, noisy, and darker at the corners', async () => {
  const result = await withLook(
    'old-photo',
    raster(300, 200, () => [0.1, 0.3, 0.5]),
  );
  const [red, green, blue] = [0, 1, 2].map((channel) => meanOf(channelOf(result, channel)));
  expect([red > green, green > blue]).toEqual([true, true]);
  const row = (left, y) => Array.from({ length: 20 }, (_, x) => pixelAt(result, left + x, y)[1]);
  expect(meanOf(row(0, 0))).toBeLessThan(meanOf(row(140, 100)) / 2);
  expect(deviationOf(row(140, 100))).toBeGreaterThan(0.005);
});

it.each([
  ['tilt-shift-miniature', 116],
  ['portrait-background-blur', 96],
])('%s keeps detail in the middle, and loses it at the top', async (name, middle) => {
  const result = await withLook(
    name,
    raster(300, 200, (x) => [x % 2 ? 0.1 : 0.4]),
  );
  const detailAt = (x, y) => Math.abs(pixelAt(result, x, y)[1] - pixelAt(result, x + 1, y)[1]);
  expect(detailAt(150, middle)).toBeGreaterThan(0.29);
  expect(detailAt(30, 5)).toBeLessThan(0.01);
});
