import { setImmediate as breathe } from 'node:timers/promises';
import type { Homography } from '../../../core/homography.ts';
import type { GreyPyramid } from './grey-pyramid.ts';
import { guessFeatures } from './guess-features.ts';
import { guessShift } from './guess-shift.ts';
import { guessStars } from './guess-stars.ts';
import { refine, uncertaintyOf, type Link, type Surveyed } from './refine.ts';

/** A frame whose place is known, so that others can be aligned to it. */
export interface Anchor extends Surveyed {
  readonly toReference: Homography;
  /** Of its whole chain back to the reference. */
  readonly uncertainty: number;
}

export interface Placing {
  /** The anchor's. The anchor itself is not held, or a chain would hold every frame. */
  readonly anchorToReference: Homography;
  readonly link: Link;
  readonly uncertainty: number;
}

/** Cheapest first. */
const GUESSERS = [guessShift, guessStars, guessFeatures];

/** With this much agreement, no dearer guess is tried. */
const CONVINCING = 0.3;
/** Nor with this many matches, as where one frame of a bracket shows little of what the other does. */
const PLENTY = 80;
/** Pixels. A frame that fits this closely has nothing to gain from another anchor. */
const CLOSE = 0.15;

/** Lays a frame on whichever of the anchors gives it the surest place. */
export async function placeFrame(
  frame: GreyPyramid,
  anchors: readonly Anchor[],
  signal?: AbortSignal,
): Promise<Placing | undefined> {
  let best: Placing | undefined;
  for (const guesser of GUESSERS) {
    for (const anchor of anchors) {
      // A chain is never surer than its anchor.
      if (best && best.link.agreement >= CONVINCING && anchor.uncertainty >= best.uncertainty)
        continue;
      await breathe();
      signal?.throwIfAborted();
      const guess = await guesser(anchor.pyramid, frame, signal);
      const link = guess && (await refine(anchor, frame, guess));
      if (!link) continue;
      const uncertainty = anchor.uncertainty + uncertaintyOf(link);
      const placing = { anchorToReference: anchor.toReference, link, uncertainty };
      if (!best || isBetter(placing, best)) best = placing;
      if (best.link.agreement >= CONVINCING && best.link.error <= CLOSE) return best;
    }
    if (best && (best.link.agreement >= CONVINCING || best.link.matches.length >= PLENTY)) break;
  }
  return best;
}

/** Much more agreement decides. Short of that, precision does. */
function isBetter(one: Placing, other: Placing): boolean {
  const ratio = one.link.agreement / other.link.agreement;
  return ratio > 1.5 || (ratio > 1 / 1.5 && one.uncertainty < other.uncertainty);
}
