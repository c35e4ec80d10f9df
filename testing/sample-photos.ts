import sharp from 'sharp';
import { decode, raster, type Raster } from './raster.ts';
import { samplePath } from './sample-data.ts';

/** Between them: a sun beside black timber, fine saturated texture, and a face. */
export const SAMPLE_PHOTOS = ['sunset_pier.jpg', 'dahlia.jpg', 'portrait_astronaut.png'];

/** A sample photo as sharp decodes and shrinks it. */
export async function samplePhoto(name: string, width: number): Promise<Raster> {
  const image = sharp(samplePath('photos', name)).resize(width).removeAlpha();
  const { data, info } = await image.raw().toBuffer({ resolveWithObject: true });
  return raster(info.width, info.height, (x, y) => {
    const at = 3 * (y * info.width + x);
    return Array.from(data.subarray(at, at + 3), (code) => decode(code / 255));
  });
}
