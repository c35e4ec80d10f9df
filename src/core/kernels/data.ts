import { boundsOf } from '../geometry.ts';
import { bytesOf, type Pixels } from '../pixels.ts';
import { contentKey } from './content-key.ts';
import type { Layout } from './layout.ts';

/** Bytes that a kernel reads and no kernel made: a source's samples, or a table of numbers. */
export interface Data {
  readonly kind: 'data';
  readonly key: string;
  readonly label: string;
  readonly layout: Layout;
  readonly bytes: Uint8Array;
}

const tableKeys = new WeakMap<Float32Array, string>();

/** An array is hashed once, so a large table that is kept, and left unchanged, costs a frame nothing. */
export function table(label: string, entries: Float32Array | readonly number[]): Data {
  const floats = entries instanceof Float32Array ? entries : Float32Array.from(entries);
  const key = tableKeys.get(floats) ?? contentKey('table', floats);
  tableKeys.set(floats, key);
  const rect = boundsOf({ width: floats.length, height: 1 });
  const layout: Layout = { format: 'table', rect, channels: 1, depth: 32 };
  return { kind: 'data', key, label, layout, bytes: bytesOf(floats) };
}

/** `key` names the content, which is too large to hash. */
export function pixelData(label: string, key: string, pixels: Pixels): Data {
  const { channels, depth } = pixels;
  const layout: Layout = { format: 'pixels', rect: boundsOf(pixels), channels, depth };
  return { kind: 'data', key, label, layout, bytes: bytesOf(pixels.data) };
}
