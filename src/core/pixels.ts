import type { Camera } from './color/camera.ts';
import type { Matrix3 } from './color/matrix.ts';
import type { Size } from './geometry.ts';
import { checkMemory } from './memory-limit.ts';

/** Bits a sample: unsigned integers at 8 and 16, floats at 32. */
export type Depth = 8 | 16 | 32;

/** Grey, grey and alpha, RGB, or RGB and alpha. */
export type Channels = 1 | 2 | 3 | 4;

export type Samples = Uint8Array | Uint16Array | Float32Array;

/** A picture as files and canvases hold it: interleaved, straight alpha, rows without padding. */
export interface Pixels extends Size {
  readonly channels: Channels;
  readonly depth: Depth;
  readonly data: Samples;
}

/** How a source's samples become working pixels: through `curves`, then through `toWorking`. */
export interface SourceColor {
  /**
   * The linear light of every code value: 2^depth entries that the channels share, or three such
   * runs for red, green and blue. Absent for float samples, which are linear already.
   */
  readonly curves?: Float32Array;
  readonly toWorking: Matrix3;
}

/** Which of its lens's faults a file's own data has corrected. */
export interface LensCorrections {
  readonly distortion: boolean;
  readonly fringes: boolean;
  readonly vignetting: boolean;
}

/** What goes with a RAW file's linear light until its curve. */
export interface SceneLight {
  /** Absent for a sensor that sees no colour. */
  readonly camera?: Camera | undefined;
  readonly corrected: LensCorrections;
  /** A mask of where the sensor kept no colour, so that the picture was made white. Absent if nowhere. */
  readonly blown?: SourcePixels | undefined;
}

/** An upright picture at its file's bit depth. */
export interface SourcePixels extends Pixels {
  readonly color: SourceColor;
  /** Present if the pixels are the scene's light, which needs a curve before it is shown. */
  readonly scene?: SceneLight | undefined;
  /** A small grey picture of the same view, in which white is near. */
  readonly depthMap?: SourcePixels | undefined;
}

export function allocateSamples(depth: 32, count: number): Float32Array;
export function allocateSamples(depth: Depth, count: number): Samples;
export function allocateSamples(depth: Depth, count: number): Samples {
  checkMemory((count * depth) / 8, 'A picture this large');
  if (depth === 8) return new Uint8Array(count);
  return depth === 16 ? new Uint16Array(count) : new Float32Array(count);
}

export function bytesOf(data: ArrayBufferView): Uint8Array {
  return new Uint8Array(data.buffer, data.byteOffset, data.byteLength);
}
