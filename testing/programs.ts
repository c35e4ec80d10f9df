import { execFile, spawnSync } from 'node:child_process';
import { promisify } from 'node:util';
import { findProgram } from '../scripts/tooling/run.js';

/** ImageMagick. The system's own comes first, since other programs go by this name too. */
export const CONVERT: string = findProgram(['/usr/bin/convert']) ?? 'convert';

/** Tests that check against another program skip where it is not installed. */
export function isInstalled(program: string): boolean {
  return findProgram([program]) !== undefined;
}

/** A Python that can import OpenCV, which is often the system's and not the first on the path. */
export function pythonWithOpenCv(): string | undefined {
  return ['/usr/bin/python3', 'python3'].find(
    (python) => spawnSync(python, ['-c', 'import cv2']).status === 0,
  );
}

export async function outputOf(program: string, ...args: readonly string[]): Promise<Buffer> {
  const options = { encoding: 'buffer', maxBuffer: Infinity } as const;
  return (await promisify(execFile)(program, args, options)).stdout;
}
