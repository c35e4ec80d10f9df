import type { Pixels } from '../../core/pixels.ts';

const SAMPLES_A_SIDE = 32;
/** The subject is taken to be the nearest thing that fills this much of the middle of the frame. */
const LEAST_SHARE = 0.15;

/** From 0 to 1, to a hundredth. */
export function subjectDepthOf({ width, height, depth, data }: Pixels): number {
  const inMiddle = (step: number, side: number): number =>
    Math.floor(side * (0.25 + (0.5 * step) / SAMPLES_A_SIDE));
  const samples = Float32Array.from({ length: SAMPLES_A_SIDE ** 2 }, (_, index) => {
    const [column, row] = [index % SAMPLES_A_SIDE, Math.floor(index / SAMPLES_A_SIDE)];
    return data[inMiddle(row, height) * width + inMiddle(column, width)] ?? 0;
  }).sort();
  const code = samples[Math.floor(samples.length * (1 - LEAST_SHARE))] ?? 0;
  return Math.round((100 * code) / (2 ** depth - 1)) / 100;
}
