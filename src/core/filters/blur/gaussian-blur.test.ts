import { describe, expect, it } from 'vitest';
import { largestDifference, noise, raster } from '../../../../testing/raster.ts';
import { filteredAt, gaussianWeights, lattice } from '../../../../testing/references/blur.ts';
import { applyFilter, EVERY_BACKEND } from '../../../../testing/render.ts';
import { hasSampleData } from '../../../../testing/sample-data.ts';
import { SAMPLE_PHOTOS, samplePhoto } from '../../../../testing/sample-photos.ts';

async function expectGaussian(image, sigma, spacing) {
  const weights = gaussianWeights(sigma);
  const expected = lattice(image, spacing, (x, y) => filteredAt(image, x, y, weights));
  for (const [name, backend] of EVERY_BACKEND) {
    const result = await applyFilter('gaussian-blur', { sigma }, { image }, { backend });
    expect(largestDifference(lattice(result, spacing), expected), name).toBeLessThan(1);
  }
}

describe.each([0.4, 1, 3.5, 3.6, 9, 40, 500])('at sigma %f it is a true Gaussian', (sigma) => {
  it('on noise', () => expectGaussian(noise(70, 50), sigma, 3));

  it('on white beside black, with a white rim that the edge repeats', () => {
    const image = raster(120, 40, (x, y) => [Number(x > 90 || x === 0 || y === 39)]);
    return expectGaussian(image, sigma, 3);
  });

  it.skipIf(!hasSampleData).each(SAMPLE_PHOTOS)('on %s', async (name) => {
    await expectGaussian(await samplePhoto(name, 300), sigma, sigma < 10 ? 7 : 23);
  });
});
