import { createRequire } from 'node:module';
import type createSharp from 'sharp';
import type { Sharp } from 'sharp';
import type { Pixels } from '../../core/pixels.ts';

// To import it, Node would first scan its CommonJS dependencies for exports, which doubles the time.
export const sharp = createRequire(import.meta.url)('sharp') as typeof createSharp;

// The cache holds files open, and would answer with old pixels after a file has changed.
sharp.cache(false);

/** libvips reads the samples where they lie. */
export function wrapPixels({ width, height, channels, depth, data }: Pixels): Sharp {
  return sharp(data, { raw: { width, height, channels }, limitInputPixels: false }).toColourspace(
    depth === 16 ? 'rgb16' : 'srgb',
  );
}

/** The libraries that read and write pictures, by name. A system libvips reports only itself. */
export function codecVersions(): Record<string, string> {
  const { sharp: binding, vips, mozjpeg, png, tiff, webp, lcms } = sharp.versions;
  const all = {
    sharp: binding,
    libvips: vips,
    mozjpeg,
    libpng: png,
    libtiff: tiff,
    libwebp: webp,
    lcms,
  };
  return Object.fromEntries(
    Object.entries(all).flatMap(([name, version]) => (version ? [[name, version]] : [])),
  );
}
