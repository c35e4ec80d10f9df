import { pixelAt, raster, type Raster } from '../raster.ts';

/** Each channel as `summary` of its values in the square round a pixel, row by row. Edges repeat. */
export function neighbourhood(
  picture: Raster,
  reach: number,
  summary: (values: number[]) => number,
): Raster {
  const offsets = Array.from({ length: 2 * reach + 1 }, (_, index) => index - reach);
  return raster(picture.width, picture.height, (x, y) => {
    const pixels = offsets.flatMap((dy) => offsets.map((dx) => pixelAt(picture, x + dx, y + dy)));
    return ([0, 1, 2] as const).map((channel) => summary(pixels.map((pixel) => pixel[channel])));
  });
}
