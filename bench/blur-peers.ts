// Other programs' blurs, on a 1080p picture of linear RGB floats.

import { execFileSync, spawn } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { CONVERT, isInstalled, pythonWithOpenCv } from '../testing/programs.ts';
import { FULL_HD } from './full-hd.ts';

const floatsIn = (path: string): Float32Array =>
  new Float32Array(Uint8Array.from(readFileSync(path)).buffer);

export interface OpenCv {
  blur(shape: 'gaussian' | 'box', size: number): Promise<void>;
  /** The last blur's pixels. */
  result(): Promise<Float32Array>;
  close(): void;
}

/** A process that holds the picture, so that a blur is all that is timed. */
export function startOpenCv(picture: Float32Array, scratch: string): OpenCv | undefined {
  const python = pythonWithOpenCv();
  if (!python) return undefined;
  const path = join(scratch, 'opencv.floats');
  writeFileSync(path, picture);
  const script = join(import.meta.dirname, 'opencv-blur.py');
  const child = spawn(python, [script, path, `${FULL_HD.width}`, `${FULL_HD.height}`], {
    stdio: ['pipe', 'pipe', 'inherit'],
  });
  const answers = createInterface(child.stdout)[Symbol.asyncIterator]();
  const ask = async (action: string, value: number | string): Promise<void> => {
    child.stdin.write(`${JSON.stringify([action, value])}\n`);
    if ((await answers.next()).done) throw new Error('OpenCV stopped.');
  };
  return {
    blur: ask,
    result: () => ask('save', path).then(() => floatsIn(path)),
    close: () => child.stdin.end(),
  };
}

/** `-compose blur`, once: each pixel by `sigma` times the grey `mask`. Nothing without ImageMagick. */
export function blurByImageMagick(
  picture: Float32Array,
  mask: Float32Array,
  sigma: number,
  scratch: string,
): { result: Float32Array; milliseconds: number } | undefined {
  if (!isInstalled(CONVERT)) return undefined;
  const [picturePath, maskPath] = [join(scratch, 'picture.rgb'), join(scratch, 'mask.rgb')];
  writeFileSync(picturePath, picture);
  writeFileSync(maskPath, mask);
  const floats = `-size ${FULL_HD.width}x${FULL_HD.height} -depth 32 -endian LSB -define quantum:format=floating-point`;
  const blur = `-compose blur -define compose:args=${sigma} -composite`;
  const start = performance.now();
  execFileSync(CONVERT, [
    ...floats.split(' '),
    picturePath,
    maskPath,
    ...blur.split(' '),
    picturePath,
  ]);
  return { milliseconds: performance.now() - start, result: floatsIn(picturePath) };
}
