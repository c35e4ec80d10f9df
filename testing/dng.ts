import type { Size } from '../src/core/geometry.ts';
import {
  HEADER_BYTES,
  field,
  writeDirectory,
  writeTiffHeader,
  type Field,
} from '../src/engine/containers/tiff-directory.ts';

export const SENSOR = { width: 64, height: 32, white: 4000, neutral: [0.5, 1, 0.8] };

/**
 * A Bayer DNG from a camera that sees XYZ. `lightAt` gives a share of the sensor's white, which is
 * the same in all three channels for a grey.
 */
export function dngOf(
  lightAt: (x: number, y: number, channel: number) => number,
  { orientation = 1, claimed = SENSOR }: { orientation?: number; claimed?: Size } = {},
): Buffer {
  const { width, height, white, neutral } = SENSOR;
  const samples = Uint16Array.from({ length: width * height }, (_, at) => {
    const [x, y] = [at % width, Math.floor(at / width)];
    const channel = (x % 2) + (y % 2);
    return white * Math.min(lightAt(x, y, channel) * neutral[channel]!, 1);
  });
  const fractions = (values: number[]) =>
    field(
      'rational',
      values.flatMap((value) => [value * 100, 100]),
    );
  return bayerDng(claimed, Buffer.from(samples.buffer), [
    [274, field('short', [orientation])],
    [50717, field('long', [white])],
    [50721, fractions([1, 0, 0, 0, 1, 0, 0, 0, 1])],
    [50728, fractions(neutral)],
  ]);
}

/** By tag. One with no field is left out. */
export type Fields = readonly (readonly [tag: number, field: Field | undefined])[];

/** One strip of 16-bit samples, red first, unless the fields say otherwise. */
export function bayerDng({ width, height }: Size, data: Buffer, given: Fields): Buffer {
  const fields = new Map<number, Field | undefined>([
    [256, field('long', [width])],
    [257, field('long', [height])],
    [258, field('short', [16])],
    [259, field('short', [1])],
    [262, field('short', [32803])],
    [271, field('text', Buffer.from('Tintype\0'))],
    [272, field('text', Buffer.from('Test\0'))],
    [273, field('long', [HEADER_BYTES])],
    [277, field('short', [1])],
    [279, field('long', [data.length])],
    [33421, field('short', [2, 2])],
    [33422, field('byte', [0, 1, 1, 2])],
    [50706, field('byte', [1, 4, 0, 0])],
    ...given,
  ]);
  const kept = new Map([...fields].flatMap(([tag, each]) => (each ? [[tag, each] as const] : [])));
  const at = HEADER_BYTES + data.length;
  return Buffer.concat([writeTiffHeader('II', at), data, writeDirectory(kept, 'II', at)]);
}
