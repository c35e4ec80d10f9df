import type { Size } from '../../../core/geometry.ts';
import { betweenFrames, WHITE, type Grey, type GreyPyramid } from './grey-pyramid.ts';
import type { Guess } from './refine.ts';

/** The furthest shift that is tried, as a share of each side. */
const REACH = 0.3;
/** A strip that stays longer than this on its smallest level is left to the other guesses. */
const MOST_PIXELS = 128 * 128;

/** Tries every shift of the smallest level. Most series need no more, and this takes milliseconds. */
export function guessShift(anchor: GreyPyramid, frame: GreyPyramid): Guess | undefined {
  const level = Math.min(anchor.length, frame.length) - 1;
  const [to, from] = [anchor[level]!, frame[level]!];
  if (Math.max(to.data.length, from.data.length) > MOST_PIXELS) return undefined;
  const [fixed, moving] = [reliefOf(to), reliefOf(from)];
  const reachX = Math.ceil(REACH * Math.max(to.width, from.width));
  const reachY = Math.ceil(REACH * Math.max(to.height, from.height));

  let best = { score: 0, dx: 0, dy: 0 };
  for (let dy = -reachY; dy <= reachY; dy++) {
    for (let dx = -reachX; dx <= reachX; dx++) {
      const score = agreementAt(fixed, moving, dx, dy);
      if (score > best.score) best = { score, dx, dy };
    }
  }
  return { map: betweenFrames([1, 0, best.dx, 0, 1, best.dy, 0, 0, 1], level, level), level };
}

interface Relief extends Size {
  readonly data: Float32Array;
}

function agreementAt(fixed: Relief, moving: Relief, dx: number, dy: number): number {
  const left = Math.max(0, dx);
  const right = Math.min(fixed.width, moving.width + dx);
  const top = Math.max(0, dy);
  const bottom = Math.min(fixed.height, moving.height + dy);
  const { data: own } = fixed;
  const { data: theirs } = moving;
  let sum = 0;
  for (let y = top; y < bottom; y++) {
    const row = y * fixed.width;
    const shifted = (y - dy) * moving.width - dx;
    for (let x = left; x < right; x++) sum += own[row + x]! * theirs[shifted + x]!;
  }
  // Chance agreement grows as the root of the area.
  return sum / Math.sqrt((right - left) * (bottom - top));
}

/** Each pixel less its neighbours' mean, over their spread: what a change of exposure leaves alone. */
function reliefOf(grey: Grey): Relief {
  const { width, height } = grey;
  const data = new Float32Array(width * height);
  for (let at = 0; at < data.length; at++)
    data[at] = reliefAt(grey, at % width, Math.floor(at / width));
  return { width, height, data };
}

function reliefAt({ width, height, data }: Grey, x: number, y: number): number {
  const radius = 2;
  const right = Math.min(width - 1, x + radius);
  const bottom = Math.min(height - 1, y + radius);
  let count = 0;
  let sum = 0;
  let squares = 0;
  for (let row = Math.max(0, y - radius); row <= bottom; row++) {
    for (let column = Math.max(0, x - radius); column <= right; column++, count++) {
      const near = data[row * width + column]!;
      sum += near;
      squares += near * near;
    }
  }
  const mean = sum / count;
  return (
    (data[y * width + x]! - mean) / Math.sqrt(squares / count - mean * mean + (WHITE / 256) ** 2)
  );
}
