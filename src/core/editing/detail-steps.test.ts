import { expect, it } from 'vitest';
import { photoDocument } from '../graph/recipe.ts';
import { addAdjustment, withEverydayFilters } from './edit-adjustments.ts';
import { mainChain } from './edit-chain.ts';

const opened = (path) => withEverydayFilters(photoDocument(path));

it('starts a RAW photo with hot pixels, colour noise and sharpening, before all else', () => {
  expect(mainChain(opened('/a.dng')).slice(1, 4)).toMatchObject([
    { type: 'hot-pixels' },
    { type: 'denoise', params: { auto: true, luma: 0 } },
    { type: 'capture-sharpen' },
  ]);
});

it('gives a JPEG none of them, and puts a Denoise that measures before its Light', () => {
  const photo = opened('/a.jpg');
  expect(mainChain(photo)[1].type).toBe('exposure');
  const chain = mainChain(addAdjustment(photo, 'denoise', { width: 600, height: 400 }));
  expect(chain.slice(1, 3)).toMatchObject([
    { type: 'denoise', params: { auto: true } },
    { type: 'exposure' },
  ]);
});
