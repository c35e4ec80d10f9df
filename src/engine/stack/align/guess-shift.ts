import { betweenFrames, WHITE } from './grey-pyramid.ts';
import type { Grey, GreyPyramid } from './grey-pyramid.ts';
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
  const [fixed, moving] = [relief(to), relief(from)];
  const reachX = Math.ceil(REACH * Math.max(to.width, from.width));
  const reachY = Math.ceil(REACH * Math.max(to.height, from.height));

  let best = { score: 0, dx: 0, dy: 0 };
  for (let dy = -reachY; dy <= reachY; dy++) {
    for (let dx = -reachX; dx <= reachX; dx++) {
      const [left, right] = [Math.max(0, dx), Math.min(to.width, from.width + dx)];
      const [top, bottom] = [Math.max(0, dy), Math.min(to.height, from.height + dy)];
      let sum = 0;
      for (let y = top; y < bottom; y++) {
        sum += dot(
          fixed,
          y * to.width + left,
          moving,
          (y - dy) * from.width - dx + left,
          right - left,
        );
      }
      // Chance agreement grows as the root of the area.
      const score = sum / Math.sqrt((right - left) * (bottom - top));
      if (score > best.score) best = { score, dx, dy };
    }
  }
  return { map: betweenFrames([1, 0, best.dx, 0, 1, best.dy, 0, 0, 1], level, level), level };
}

function dot(
  a: Float32Array,
  fromA: number,
  b: Float32Array,
  fromB: number,
  count: number,
): number {
  let sum = 0;
  for (let index = 0; index < count; index++) sum += a[fromA + index]! * b[fromB + index]!;
  return sum;
}

/** Each pixel less its neighbours' mean, over their spread: what a change of exposure leaves alone. */
function relief({ width, height, data }: Grey): Float32Array {
  const radius = 2;
  return Float32Array.from(data, (value, at) => {
    const [x, y] = [at % width, Math.floor(at / width)];
    let [count, sum, squares] = [0, 0, 0];
    for (let row = Math.max(0, y - radius); row <= Math.min(height - 1, y + radius); row++) {
      for (
        let column = Math.max(0, x - radius);
        column <= Math.min(width - 1, x + radius);
        column++
      ) {
        const near = data[row * width + column]!;
        count++;
        sum += near;
        squares += near * near;
      }
    }
    const mean = sum / count;
    return (value - mean) / Math.sqrt(squares / count - mean * mean + (WHITE / 256) ** 2);
  });
}
