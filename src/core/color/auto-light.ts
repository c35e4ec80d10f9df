// What the Auto button makes of a photo. It tries settings on the photo itself and measures the
// result, so it needs no copy of the filters' formulas, and suits a RAW file as it does a JPEG.

import { clamp } from '../geometry.ts';
import { quantilesOf, type Histogram } from './histogram.ts';

/** Histograms of CIELAB lightness, from black to white. */
export interface Tones {
  /** Of each pixel. Those near the middle of the picture count for more. */
  readonly lightness: Histogram;
  /** Of each pixel's brightest channel, which is the first to clip. */
  readonly peaks: Histogram;
}

/** The Light sliders, in their filters' units. */
export interface Light {
  readonly ev: number;
  readonly contrast: number;
  readonly highlights: number;
  readonly shadows: number;
  readonly whites: number;
  readonly blacks: number;
}

export const NEUTRAL_LIGHT: Light = {
  ev: 0,
  contrast: 1,
  highlights: 0,
  shadows: 0,
  whites: 0,
  blacks: 0,
};

/** The photo's tones at these settings. */
type Measure = (light: Light) => Promise<Tones>;

/** The L* that this share of a histogram lies below. */
const at = (histogram: Histogram, share: number): number => 100 * quantilesOf(histogram)(share);

/** From 0 at `from` to 1 at `to`, which may be the lower. */
const ramp = (value: number, from: number, to: number): number =>
  clamp((value - from) / (to - from), 0, 1);

/** The mean over the picture of some function of L*. */
function meanOver({ lightness }: Tones, valueOf: (level: number) => number): number {
  let [sum, total] = [0, 0];
  lightness.forEach((count, bin) => {
    sum += count * valueOf((100 * bin) / (lightness.length - 1));
    total += count;
  });
  return sum / total;
}

const keyOf = (tones: Tones): number => meanOver(tones, (level) => level);

/** From one L* to another. */
const stopsBetween = (from: number, to: number): number => 3 * Math.log2((to + 16) / (from + 16));

/** From 0 to 1: how much of the picture is all but black, as it is at night or on a stage. */
const nightOf = ({ lightness }: Tones): number => ramp(at(lightness, 0.6), 20, 8);

/** From 0 to 1: how much of it is pale, as snow, paper and a white backdrop are. */
const paleOf = ({ lightness }: Tones): number => ramp(at(lightness, 0.35), 58, 74);

/** The furthest of `from` to `limit` that a slider can go while `holds` is still true. */
async function furthest(
  from: number,
  limit: number,
  holds: (value: number) => Promise<boolean>,
): Promise<number> {
  if (from === limit || !(await holds(from))) return from;
  if (await holds(limit)) return limit;
  let [good, bad] = [from, limit];
  for (let halvings = 0; halvings < 4; halvings++) {
    const middle = (good + bad) / 2;
    if (await holds(middle)) good = middle;
    else bad = middle;
  }
  return good;
}

/**
 * Darkness is no fault by itself, nor is paleness. A photo is too dark only if it also leaves room
 * below white, and too bright only if it also runs into white.
 */
async function chooseExposure(tones: Tones, measure: Measure): Promise<number> {
  const key = keyOf(tones);
  const topAt = async (ev: number, share: number): Promise<number> =>
    at((await measure({ ...NEUTRAL_LIGHT, ev })).peaks, share);
  if (key > 60 && at(tones.lightness, 0.9) > 96) {
    const most = Math.max(0.7 * stopsBetween(key, 60), -1);
    return furthest(0, most, async (ev) => (await topAt(ev, 0.9)) > 95);
  }
  // A meter makes snow grey, so a pale photo aims higher.
  const wanted = 0.8 * stopsBetween(key, 47 + 37 * paleOf(tones));
  const most = clamp(wanted, 0, 2 - 1.5 * nightOf(tones));
  const fits = await furthest(0, most, async (ev) => (await topAt(ev, 0.99)) < 94);
  // Lamps and windows may go a little further, since they roll off.
  return fits + 0.25 * (most - fits);
}

function chooseRange(tones: Tones, night: number): Pick<Light, 'highlights' | 'shadows'> {
  const bright = meanOver(tones, (level) => ramp(level, 75, 95));
  const dark = meanOver(tones, (level) => ramp(level, 32, 10));
  return {
    highlights: -55 * Math.sqrt(ramp(bright, 0, 0.25)) * (1 - 0.7 * paleOf(tones)),
    shadows: 45 * ramp(dark, 0.03, 0.5) * (1 - 0.5 * night),
  };
}

/** Only ever more, and only for a flat photo. It would push a dark or a pale one off the scale. */
function chooseContrast(tones: Tones): number {
  const spread = at(tones.lightness, 0.95) - at(tones.lightness, 0.05);
  return 1 + 0.2 * ramp(spread, 72, 35) * ramp(Math.abs(keyOf(tones) - 50), 35, 12);
}

/** Stretches the ends until the first few pixels are nearly white, and nearly black. */
async function chooseEnds(
  light: Light,
  measure: Measure,
): Promise<Pick<Light, 'whites' | 'blacks'>> {
  const whites = await furthest(0, 35, async (value) => {
    return at((await measure({ ...light, whites: value })).peaks, 0.998) < 98.5;
  });
  const blacks = await furthest(0, -30, async (value) => {
    return at((await measure({ ...light, blacks: value })).lightness, 0.005) > 4;
  });
  return { whites, blacks };
}

/** As its slider shows it, and never −0. */
const rounded = (value: number, digits = 0): number => Number(value.toFixed(digits)) + 0;

export async function chooseLight(measure: Measure): Promise<Light> {
  const tones = await measure(NEUTRAL_LIGHT);
  // One flat colour, or nothing at all, says nothing about its light.
  const isEmpty = tones.lightness.every((count) => count === 0);
  if (isEmpty || at(tones.lightness, 0.999) - at(tones.lightness, 0.001) < 1) return NEUTRAL_LIGHT;

  const exposed = { ...NEUTRAL_LIGHT, ev: await chooseExposure(tones, measure) };
  const ranged = { ...exposed, ...chooseRange(await measure(exposed), nightOf(tones)) };
  const shaped = { ...ranged, contrast: chooseContrast(await measure(ranged)) };
  const { whites, blacks } = await chooseEnds(shaped, measure);
  return {
    ev: rounded(shaped.ev, 2),
    contrast: rounded(shaped.contrast, 2),
    highlights: rounded(shaped.highlights),
    shadows: rounded(shaped.shadows),
    whites: rounded(whites),
    blacks: rounded(blacks),
  };
}
