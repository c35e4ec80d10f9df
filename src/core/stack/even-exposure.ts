// Automatic exposure and white balance wander from frame to frame. A median of such frames changes
// tone wherever someone stood in one of them, which draws their outline on a plain wall.

import { perChannel } from '../color/channels.ts';
import { diagonal, multiply, nearlyEqual, type Vector3 } from '../color/matrix.ts';
import { clamp, type Rect } from '../geometry.ts';
import { apply, invert } from '../homography.ts';
import type { SourceColor, SourcePixels } from '../pixels.ts';
import type { PlacedFrame } from './overlap.ts';

/** A frame's light in its own primaries, at the same few places of the scene in every frame. */
export interface Metering {
  readonly color: SourceColor;
  readonly lights: readonly (Vector3 | undefined)[];
}

/** Natural logarithms: of a light, and of the gain that makes it the reference's. */
interface Step {
  readonly tone: number;
  readonly gain: number;
}

const PLACES = 1200;
/** Each is the mean of a square this wide. */
const SPOT = 4;
const FEWEST_PLACES = 100;
/** Tones are split into this many equal groups, since a camera's curve gives each its own gain. */
const GROUPS = 8;
/** Below this light, noise decides the ratio. */
const DARKEST = 0.002;
/** More than a stop was meant. */
const LARGEST_GAIN = Math.LN2;
/** Under a code of an 8-bit file, even at white. */
const LEAST_GAIN = 0.008;
/** The share of white above which a value may have been clipped. */
const CLIPPING = 0.95;

/** `pixels` may be a small copy of the frame. `region` is of the reference. */
export function meter(pixels: SourcePixels, frame: PlacedFrame, region: Rect): Metering {
  const toFrame = invert(frame.homography);
  const scale = pixels.width / frame.width;
  const spacing = Math.max(SPOT, Math.sqrt((region.width * region.height) / PLACES));
  const lights: (Vector3 | undefined)[] = [];
  for (let y = spacing / 2; y < region.height; y += spacing) {
    for (let x = spacing / 2; x < region.width; x += spacing) {
      const at = apply(toFrame, [region.x + x, region.y + y]);
      lights.push(
        spotAt(pixels, Math.round(at[0] * scale - SPOT / 2), Math.round(at[1] * scale - SPOT / 2)),
      );
    }
  }
  return { color: pixels.color, lights };
}

/** The colour that gives a frame the reference's tones: its own, unless they plainly differ by exposure. */
export function evenedColor(pixels: SourcePixels, own: Metering, wanted: Metering): SourceColor {
  const { color, depth } = pixels;
  if (!nearlyEqual(color.toWorking, wanted.color.toWorking, 1e-3)) return color;
  const steps = perChannel((channel) => stepsBetween(own, wanted, channel));
  if (steps.every(({ length }) => length === 0)) return color;

  const { curves, toWorking } = color;
  if (!curves) {
    const gains = perChannel((channel) => Math.exp(steps[channel][GROUPS / 2]?.gain ?? 0));
    return { toWorking: multiply(toWorking, diagonal(gains)) };
  }
  const codes = 2 ** depth;
  const evened = new Float32Array(3 * codes);
  for (const [channel, path] of steps.entries()) {
    const first = curves.length > codes ? channel * codes : 0;
    evened.set(along(path, curves.subarray(first, first + codes)), channel * codes);
  }
  return { curves: evened, toWorking };
}

/** Nothing where the frame does not reach or is transparent. */
function spotAt(pixels: SourcePixels, left: number, top: number): Vector3 | undefined {
  const { width, height, channels, data } = pixels;
  if (!(left >= 0 && top >= 0 && left + SPOT <= width && top + SPOT <= height)) return undefined;
  const corner = (top * width + left) * channels;
  if (channels % 2 === 0 && data[corner + channels - 1] === 0) return undefined;
  return perChannel((channel) => meanLight(pixels, corner, channel));
}

function meanLight(pixels: SourcePixels, corner: number, channel: number): number {
  const {
    width,
    channels,
    depth,
    data,
    color: { curves },
  } = pixels;
  const first = corner + (channels < 3 ? 0 : channel);
  const run = curves && curves.length > 1 << depth ? channel << depth : 0;
  let sum = 0;
  for (let y = 0; y < SPOT; y++) {
    for (let x = 0; x < SPOT; x++) {
      const sample = data[first + (y * width + x) * channels]!;
      sum += curves ? curves[run + sample]! : sample;
    }
  }
  return sum / SPOT ** 2;
}

/** From dark to light. None where the frames agree already, or differ by more than exposure. */
function stepsBetween(own: Metering, wanted: Metering, channel: number): Step[] {
  const all: Step[] = [];
  own.lights.forEach((light, place) => {
    const [from, to] = [light?.[channel] ?? 0, wanted.lights[place]?.[channel] ?? 0];
    const step = { tone: Math.log(from), gain: Math.log(to / from) };
    if (Math.min(from, to) > DARKEST && Number.isFinite(step.gain)) all.push(step);
  });
  if (all.length < FEWEST_PLACES) return [];
  const gain = middleOf(all.map((step) => step.gain));
  const tone = middleOf(all.map((step) => step.tone));
  const isOneScene = tone.spread > 4 * gain.spread + LEAST_GAIN;
  if (!isOneScene || Math.abs(gain.value) > LARGEST_GAIN) return [];

  // Ordered by one frame's tone alone, that frame's noise would pass for a gain.
  const still = all
    .filter((step) => Math.abs(step.gain - gain.value) <= 4 * gain.spread + LEAST_GAIN)
    .sort((a, b) => a.tone + a.gain / 2 - (b.tone + b.gain / 2));
  const size = still.length / GROUPS;
  const steps = Array.from({ length: GROUPS }, (_, index): Step => {
    const group = still.slice(Math.floor(index * size), Math.floor((index + 1) * size));
    return {
      tone: group[group.length >> 1]!.tone,
      gain: middleOf(group.map((step) => step.gain)).value,
    };
  });
  // About four standard errors of a group's median.
  const chance = (8 * gain.spread) / Math.sqrt(size);
  const differs = steps.some((step) => Math.abs(step.gain) > Math.max(LEAST_GAIN, chance));
  return differs ? steps.sort((a, b) => a.tone - b.tone) : [];
}

/** The median, and the median distance from it. */
function middleOf(values: readonly number[]): { value: number; spread: number } {
  const sorted = new Float64Array(values).sort();
  const value = sorted[sorted.length >> 1]!;
  return {
    value,
    spread: sorted.map((each) => Math.abs(each - value)).sort()[sorted.length >> 1]!,
  };
}

/** A curve with the gains applied. It never falls, and what was clipped stays white. */
function along(steps: readonly Step[], curve: Float32Array): Float32Array {
  if (steps.length === 0) return curve;
  const white = curve.at(-1)!;
  let next = 1;
  let highest = -Infinity;
  return curve.map((light) => {
    const tone = Math.log(Math.max(light, DARKEST));
    while (next < steps.length - 1 && steps[next]!.tone < tone) next++;
    const [below, above] = [steps[next - 1]!, steps[next]!];
    const share = clamp((tone - below.tone) / (above.tone - below.tone || 1), 0, 1);
    const gained = Math.min(
      white,
      light * Math.exp(below.gain + share * (above.gain - below.gain)),
    );
    const clipped = clamp((light / white - CLIPPING) / (1 - CLIPPING), 0, 1);
    return (highest = Math.max(highest, gained + clipped * (white - gained)));
  });
}
