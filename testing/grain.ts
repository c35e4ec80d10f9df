import { decode, encode, mapColors, seededRandom, type Raster } from './raster.ts';

/** Draws from the standard normal distribution, by Box and Muller's method. */
export function gaussianNoise(seed: number): () => number {
  const random = seededRandom(seed);
  return () => Math.sqrt(-2 * Math.log(1 - random())) * Math.cos(2 * Math.PI * random());
}

/** With white Gaussian noise of that many 8-bit levels on each encoded channel, unclipped. */
export function withNoise(picture: Raster, levels: number, seed: number = 1): Raster {
  const random = gaussianNoise(seed);
  return mapColors(picture, (rgb) =>
    rgb.map((light) => decode(encode(light) + (levels / 255) * random())),
  );
}
