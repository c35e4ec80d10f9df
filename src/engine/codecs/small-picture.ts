import type { SmallPicture } from '../../core/api/files.ts';
import { transform } from '../../core/color/matrix.ts';
import { encodeTransfer } from '../../core/color/spaces.ts';
import { clamp, longEdgeOf, scaledSize } from '../../core/geometry.ts';
import type { SourcePixels } from '../../core/pixels.ts';

/** Along each side of a small picture's pixel. */
const MAX_SAMPLES = 4;

/** For thumbnails, which are too small to be worth the engine's while. */
export function smallPictureOf(source: SourcePixels, longEdge: number): SmallPicture {
  const scale = Math.min(1, longEdge / longEdgeOf(source));
  const { width, height } = scaledSize(source, scale);
  const samples = Math.min(Math.ceil(1 / scale), MAX_SAMPLES);
  const [across, down] = [source.width / width, source.height / height];
  const pixels = new Uint8Array(width * height * 4);
  for (let pixel = 0; pixel < width * height; pixel++) {
    let [red, green, blue, alpha] = [0, 0, 0, 0];
    for (let sample = 0; sample < samples ** 2; sample++) {
      const x = (pixel % width) + ((sample % samples) + 0.5) / samples;
      const y = Math.floor(pixel / width) + (Math.floor(sample / samples) + 0.5) / samples;
      const at = (Math.floor(y * down) * source.width + Math.floor(x * across)) * source.channels;
      const weight = alphaAt(source, at);
      red += weight * lightAt(source, at, 0);
      green += weight * lightAt(source, at, 1);
      blue += weight * lightAt(source, at, 2);
      alpha += weight;
    }
    const color = transform(source.color.toWorking, [red / alpha, green / alpha, blue / alpha]);
    const codes = [
      ...color.map((light) => encodeTransfer(clamp(light, 0, 1))),
      alpha / samples ** 2,
    ];
    pixels.set(
      codes.map((code) => 255 * code + 0.5),
      4 * pixel,
    );
  }
  return { width, height, pixels };
}

function lightAt(
  { data, channels, depth, color: { curves } }: SourcePixels,
  at: number,
  channel: number,
): number {
  const sample = data[at + (channels < 3 ? 0 : channel)] ?? 0;
  return curves ? (curves[(channel * 2 ** depth + sample) % curves.length] ?? 0) : sample;
}

function alphaAt({ data, channels, depth }: SourcePixels, at: number): number {
  if (channels % 2 === 1) return 1;
  return clamp((data[at + channels - 1] ?? 0) / (depth === 32 ? 1 : 2 ** depth - 1), 0, 1);
}
