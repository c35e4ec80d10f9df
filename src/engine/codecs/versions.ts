import { sharp } from './libvips.ts';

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
