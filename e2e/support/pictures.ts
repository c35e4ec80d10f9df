import sharp from 'sharp';
import { decode as lightOf, encode } from '../../testing/raster.ts';
import { rolledOffColor } from '../../testing/references/exposure.ts';

export type Color = readonly [red: number, green: number, blue: number];

export interface Picture {
  readonly width: number;
  readonly height: number;
  /** RGB, 8 bits. */
  readonly data: Buffer;
}

export function paint(
  width: number,
  height: number,
  colorAt: (x: number, y: number) => Color,
): Picture {
  const data = Buffer.alloc(width * height * 3);
  for (let y = 0; y < height; y++) {
    for (let x = 0, at = y * width * 3; x < width; x++) {
      for (const value of colorAt(x, y)) data[at++] = value;
    }
  }
  return { width, height, data };
}

export const PATCHES = [
  [90, 110, 70],
  [200, 60, 50],
  [60, 90, 190],
  [128, 128, 128],
] as const;

/** Four flat quarters, in reading order. */
export function patches(width: number = 1600, height: number = 1200): Picture {
  return paint(
    width,
    height,
    (x, y) => PATCHES[(x < width / 2 ? 0 : 1) + (y < height / 2 ? 0 : 2)]!,
  );
}

/** Neighbours differ sharply and each pixel says where it is, so any shift or smoothing shows. */
export function coordinates(width: number, height: number): Picture {
  return paint(width, height, (x, y) => [
    (x * 129) % 256,
    (y * 129) % 256,
    (x >> 8) * 16 + (y >> 8),
  ]);
}

/** The inverse of `coordinates`: 129 is its own inverse modulo 256. */
export function positionIn([red, green, blue]: Color): [x: number, y: number] {
  return [(blue >> 4) * 256 + ((red * 129) % 256), (blue % 16) * 256 + ((green * 129) % 256)];
}

export function encodePng({ width, height, data }: Picture): Promise<Buffer> {
  return sharp(data, { raw: { width, height, channels: 3 } })
    .png({ compressionLevel: 1 })
    .toBuffer();
}

export async function decode(file: Buffer | string): Promise<Picture> {
  const { data, info } = await sharp(file)
    .removeAlpha()
    .raw()
    .toBuffer({ resolveWithObject: true });
  return { width: info.width, height: info.height, data };
}

export function pixelAt({ width, data }: Picture, x: number, y: number): Color {
  const start = (Math.floor(y) * width + Math.floor(x)) * 3;
  return [data[start]!, data[start + 1]!, data[start + 2]!];
}

/** What the Exposure slider makes of a colour, between the sRGB curves of IEC 61966-2-1. */
export function exposed(color: Color, ev: number): Color {
  const lights = color.map((code) => lightOf(code / 255));
  const [red = 0, green = 0, blue = 0] = rolledOffColor(lights, ev).map(
    (light) => 255 * encode(light),
  );
  return [red, green, blue];
}
