// OpenCV builds a network only from files. Darknet's are the plainest: a list of layers as text,
// and their weights one after another.

import type { Mat } from '@techstark/opencv-js';
import type { Keep, OpenCv } from '../opencv.ts';

export interface Layer {
  readonly kind: 'convolutional' | 'maxpool' | 'avgpool' | 'shortcut';
  readonly settings: Readonly<Record<string, string | number>>;
  /** Biases, then filters by output, input, row and column. */
  readonly weights?: readonly Float32Array[];
}

/** From 8-bit RGB to the last layer's values, which last until the next call. */
export type Network = (picture: Mat) => Float32Array;

interface Net {
  setInput(blob: Mat): void;
  forward(): Mat;
  delete(): void;
}

/** Version 0.1.0, trained on no pictures. */
const HEADER = Int32Array.of(0, 1, 0, 0);

/** Its input is the picture less `mean`, over 255. */
export function networkOf(
  cv: OpenCv,
  keep: Keep,
  layers: readonly Layer[],
  mean: readonly [number, number, number],
): Network {
  const sections = layers.flatMap(({ kind, settings }) => [
    `[${kind}]`,
    ...Object.entries(settings).map((setting) => setting.join('=')),
  ]);
  const arrays = [HEADER, ...layers.flatMap(({ weights = [] }) => weights)];
  const files = {
    layers: Buffer.from(['[net]', 'channels=3', ...sections].join('\n')),
    weights: Buffer.concat(arrays.map(({ buffer }) => new Uint8Array(buffer))),
  };
  // These are in the module's own memory, and not on the disk.
  const { FS_unlink: remove } = cv as OpenCv & { FS_unlink(path: string): void };
  for (const [name, bytes] of Object.entries(files))
    cv.FS_createDataFile('/', name, bytes, true, false, false);
  const net = keep(cv.readNetFromDarknet('layers', 'weights') as Net);
  for (const name of Object.keys(files)) remove(name);

  return (picture) => {
    net.setInput(
      keep(cv.blobFromImage(picture, 1 / 255, picture.size(), new cv.Scalar(...mean), false)),
    );
    return keep(net.forward()).data32F;
  };
}
