// How the tones of one frame of a bracket answer to another's, learnt from the frames themselves:
// a camera's curve is its own secret, and may change from shot to shot.

import { perChannel } from '../../color/channels.ts';
import { decodeTransfer, SRGB_CURVE } from '../../color/spaces.ts';
import { clamp, type Point } from '../../geometry.ts';
import type { Lut } from '../../lut/lut.ts';
import type { ChannelCurves } from '../../operations/lookup.ts';
import { fitTint } from './tint.ts';

/** Encoded red, green and blue from 0 to 1, then coverage, at the same few places in every frame. */
export type Tones = Float32Array;

export interface ToneLink {
  /** Gives the first frame the tones of the second: one curve for all channels, then a tint. */
  readonly curve: ChannelCurves;
  readonly tint: Lut;
  /**
   * Take each frame to one scale, on which a step counts as much as it does in the frame that shows
   * it less. So what is clipped or lost in shadow in either frame cannot disagree with the other.
   */
  readonly shared: readonly [from: ChannelCurves, to: ChannelCurves];
}

/** Encoded. A JPEG's clipped highlights waver down to about here. */
export const CLIPPED = 0.95;

/** Tones are grouped this finely, from black to white. */
const BINS = 24;
/** Ranks are compared at about this many places. */
const RANKS = 1000;
/** Encoded. Cameras bend their curves most outside this range. */
const FAITHFUL = [0.12, 0.9] as const;

/** The offsets of the places that both frames cover. */
export function placesInBoth(from: Tones, to: Tones): number[] {
  const places: number[] = [];
  for (let at = 0; at < from.length; at += 4) {
    if (Math.min(from[at + 3]!, to[at + 3]!) > 0.5) places.push(at);
  }
  return places;
}

export function greyAt(tones: Tones, at: number): number {
  return (tones[at]! + tones[at + 1]! + tones[at + 2]!) / 3;
}

function peakAt(tones: Tones, at: number): number {
  return Math.max(tones[at]!, tones[at + 1]!, tones[at + 2]!);
}

/** Tones of equal rank answer to each other (Grossberg and Nayar, 2003), once what moved is left out. */
export function linkTones(from: Tones, to: Tones): ToneLink {
  const still = stillPlaces(from, to);
  const paths = perChannel((channel) => pathThrough(inRank(from, to, still, [channel])));
  const sharedBy = (side: 0 | 1): ChannelCurves => {
    const knots = perChannel((channel) => sharedScale(paths[channel], side));
    return (tone) => perChannel((channel) => interpolate(knots[channel], tone));
  };
  const path = pathThrough(inRank(from, to, still));
  const curve = (tone: number): number => interpolate(path, tone);
  const unclipped = still.filter((at) => Math.max(peakAt(from, at), peakAt(to, at)) < CLIPPED);
  const pairs = unclipped.map((at) => ({
    from: perChannel((channel) => curve(from[at + channel]!)),
    to: perChannel((channel) => to[at + channel]!),
  }));
  return {
    curve: (tone) => perChannel(() => curve(tone)),
    tint: fitTint(pairs),
    shared: [sharedBy(0), sharedBy(1)],
  };
}

/** How much more light the second frame was given, if any tone is well exposed in both. */
export function gainBetween(from: Tones, to: Tones): number | undefined {
  const gains = inRank(from, to, stillPlaces(from, to))
    .filter((pair) => pair.every((tone) => tone === clamp(tone, ...FAITHFUL)))
    .map(([own, theirs]) => decodeTransfer(theirs, SRGB_CURVE) / decodeTransfer(own, SRGB_CURVE));
  return gains.length > 0 ? median(gains) : undefined;
}

function stillPlaces(from: Tones, to: Tones): number[] {
  return typicalOf(to, from, typicalOf(from, to, placesInBoth(from, to)));
}

/** Pairs of tones of equal rank, from the darkest to the lightest. */
function inRank(from: Tones, to: Tones, places: readonly number[], channels = [0, 1, 2]): Point[] {
  const total = places.length * channels.length;
  const inOrder = (tones: Tones): Float32Array =>
    new Float32Array(total)
      .map((_, n) => tones[places[n % places.length]! + channels[Math.floor(n / places.length)]!]!)
      .sort();
  const [own, theirs] = [inOrder(from), inOrder(to)];
  const length = Math.min(total, RANKS);
  return Array.from({ length }, (_, index) => {
    const rank = Math.floor(((index + 0.5) * total) / length);
    return [own[rank]!, theirs[rank]!];
  });
}

function binned<Item>(items: readonly Item[], toneOf: (item: Item) => number): Item[][] {
  const bins: Item[][] = [];
  for (const item of items) (bins[Math.floor(toneOf(item) * BINS)] ??= []).push(item);
  return bins.filter(Boolean);
}

function median(values: readonly number[]): number {
  return new Float64Array(values).sort()[values.length >> 1]!;
}

/** The places where `other` has about the tone that it usually has where `given` has that tone. */
function typicalOf(given: Tones, other: Tones, places: readonly number[]): number[] {
  return binned(places, (at) => greyAt(given, at)).flatMap((bin) => {
    const usual = median(bin.map((at) => greyAt(other, at)));
    const straying = (at: number): number => Math.abs(greyAt(other, at) - usual);
    const limit = 4 * median(bin.map(straying)) + 1 / BINS;
    return bin.filter((at) => straying(at) <= limit);
  });
}

/** A few points from black to white, along which neither tone ever falls. */
function pathThrough(pairs: readonly Point[]): Point[] {
  const means = binned(pairs, ([own, theirs]) => own + theirs).map((bin): Point => {
    const mean = (side: 0 | 1) => bin.reduce((sum, pair) => sum + pair[side], 0) / bin.length;
    return [mean(0), mean(1)];
  });
  return [[0, 0], ...means, [1, 1]];
}

function sharedScale(path: readonly Point[], side: 0 | 1): Point[] {
  let shared = 0;
  return path.map((point, index) => {
    const before = path[index - 1] ?? point;
    shared += Math.min(point[0] - before[0], point[1] - before[1]);
    return [point[side], shared];
  });
}

/** Where several knots share a tone, as when it is clipped, the middle one answers. */
function interpolate(knots: readonly Point[], tone: number): number {
  let first = 0;
  while (knots[first]![0] < tone) first++;
  let last = first - 1;
  while (last + 1 < knots.length && knots[last + 1]![0] === tone) last++;
  if (first <= last) return knots[(first + last) >> 1]![1];
  const [below, above] = [knots[last]!, knots[first]!];
  return below[1] + ((above[1] - below[1]) * (tone - below[0])) / (above[0] - below[0]);
}
