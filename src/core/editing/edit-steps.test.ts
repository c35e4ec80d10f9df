import { expect, it } from 'vitest';
import { largestDifference, noise, pixelAt, raster } from '../../../testing/raster.ts';
import { render } from '../../../testing/render.ts';
import { GENERATE_FILTERS } from '../filters/generate/index.ts';
import { addAdjustment } from './edit-adjustments.ts';
import { mainChain, removeFromChain } from './edit-chain.ts';
import { turned, withCrop } from './edit-framing.ts';
import { findNode } from '../graph/edit-nodes.ts';
import { addSteps } from './edit-steps.ts';
import { photoDocument } from '../graph/recipe.ts';

const BARE = photoDocument('photo');
const SIZE = { width: 6000, height: 4000 };
const CROPPED = withCrop(BARE, { x: 0.5, y: 0, width: 0.25, height: 0.25 });

it.each(GENERATE_FILTERS)(
  '$name is laid over the photo, and is removed as one',
  async ({ name }) => {
    const photo = noise(150, 100);
    const document = addAdjustment(BARE, name, photo);
    expect(findNode(document, name).type).toBe(name);
    expect(mainChain(document).map(({ type }) => type)).toEqual(['source', 'blend']);
    expect(removeFromChain(document, document.output)).toEqual(BARE);

    const result = await render({ document, pictures: { photo } });
    const onGrey = await render({ document, pictures: { photo: raster(150, 100, () => [0.2]) } });
    expect(largestDifference(result, photo)).toBeGreaterThan(10);
    expect(largestDifference(result, onGrey)).toBeGreaterThan(50);
  },
);

it('steps go before the crop, centred and sized for what it leaves, and upright', () => {
  const document = addAdjustment(turned(CROPPED, 1), 'text', SIZE);
  expect(mainChain(document).map(({ type }) => type)).toEqual([
    'source',
    'blend',
    'crop',
    'rotate',
  ]);
  expect(findNode(document, 'text').params).toEqual({
    position: [0.625, 0.125],
    size: (320 * 1500) / 3000,
    upright: true,
  });
});

it('an effect is sized to the photo, and a repair keeps its pixels', () => {
  const paramsOf = (type) => findNode(addAdjustment(turned(BARE, 1), type, SIZE), type).params;
  expect(paramsOf('twirl')).toEqual({ radius: 1200 });
  expect(paramsOf('motion-blur')).toEqual({ length: 120, angle: -90 });
  expect(paramsOf('deconvolve')).toBeUndefined();
});

it('an angle that is no direction is left alone on a turned photo', () => {
  const steps = [{ type: 'hue-rotate', params: { angle: 40 } }];
  const document = addSteps(turned(BARE, 1), steps, SIZE);
  expect(findNode(document, 'hue-rotate').params).toEqual({ angle: 40 });
});

it('a vignette on a crop shades it as it would a photo of that size', async () => {
  const grey = (width, height) => ({ photo: raster(width, height, () => [0.5]) });
  const steps = [{ type: 'vignette', params: { size: 0.8, feather: 0.8 } }];
  const [cropped, small] = await Promise.all(
    [
      [CROPPED, 120, 80],
      [BARE, 30, 20],
    ].map(([before, width, height]) =>
      // prettier-ignore
      render({ document: addSteps(before, steps, { width, height }), pictures: grey(width, height) }),
    ),
  );
  expect(pixelAt(small, 0, 0)[0]).toBeLessThan(0.3);
  expect(largestDifference(cropped, small)).toBeLessThan(0.1);
});

it('at half strength, the result is halfway to the steps in encoded values', async () => {
  const photo = raster(2, 2, () => [0]);
  const document = addSteps(BARE, [{ type: 'invert' }], photo, {
    label: 'Negative',
    strength: 0.5,
  });
  expect(pixelAt(await render({ document, pictures: { photo } }), 0, 0)[0]).toBeCloseTo(0.214, 3);
});
