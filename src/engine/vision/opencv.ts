import { createRequire } from 'node:module';
import type * as Api from '@techstark/opencv-js';

export type OpenCv = typeof Api;

/** Hands an object back, having noted that it is to be deleted. */
export type Keep = <Made extends { delete(): void }>(made: Made) => Made;

let loading: Promise<{ cv: OpenCv }> | undefined;

/** The module has a `then` that calls back with itself, so a promise of it would never settle. */
function load(): Promise<{ cv: OpenCv }> {
  return new Promise((resolve) => {
    const cv = createRequire(import.meta.url)('@techstark/opencv-js') as OpenCv;
    Object.assign(cv, { onRuntimeInitialized: () => resolve({ cv }) });
  });
}

/**
 * Runs `work` with OpenCV, then frees what it passed to `keep`, which no garbage collector would.
 * Call it only in a `WorkerModule`: loading takes half a second, and takes over uncaught errors.
 */
export async function withOpenCv<Result>(
  work: (cv: OpenCv, keep: Keep) => Result,
): Promise<Result> {
  const { cv } = await (loading ??= load());
  const kept: { delete(): void }[] = [];
  try {
    return work(cv, (made) => {
      kept.push(made);
      return made;
    });
  } finally {
    for (const made of kept) made.delete();
  }
}
