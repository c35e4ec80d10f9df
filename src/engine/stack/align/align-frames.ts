import { setImmediate as breathe } from 'node:timers/promises';
import { sameSize } from '../../../core/geometry.ts';
import type { Size } from '../../../core/geometry.ts';
import type { SourcePixels } from '../../../core/pixels.ts';
import { apply, IDENTITY, multiply } from '../../../core/stack/homography.ts';
import type { Homography } from '../../../core/stack/homography.ts';
import { greyPyramid } from './grey-pyramid.ts';
import type { GreyPyramid } from './grey-pyramid.ts';
import { guessShift } from './guess-shift.ts';
import { findLandmarks } from './landmarks.ts';
import type { Motion } from './least-squares.ts';
import { refine, uncertaintyOf } from './refine.ts';
import type { Guess, Link, Surveyed } from './refine.ts';
import { robustFit } from './robust-fit.ts';

export interface FrameToAlign {
  readonly name: string;
  read(): Promise<SourcePixels>;
}

export interface AlignOptions {
  readonly model: 'none' | Motion;
  /** The index of the frame that the others are laid on. */
  readonly reference: number;
  readonly signal?: AbortSignal | undefined;
  readonly onProgress?: ((done: number, total: number) => void) | undefined;
}

export type Alignment =
  | {
      readonly used: true;
      /** From the frame's pixel coordinates to the reference's. */
      readonly homography: Homography;
      /** The median distance, in the reference's pixels, by which matched places still differ. */
      readonly error: number;
    }
  | {
      readonly used: false;
      /** Follows "is left out because". */
      readonly reason: string;
    };

/** A frame whose place is known, so that others can be aligned to it. */
interface Anchor extends Surveyed {
  readonly toReference: Homography;
  readonly uncertainty: number;
}

interface Placing {
  readonly anchor: Anchor;
  readonly link: Link;
  /** Of the whole chain back to the reference. */
  readonly uncertainty: number;
}

type Guesser = (
  anchor: GreyPyramid,
  frame: GreyPyramid,
) => Promise<Guess | undefined> | Guess | undefined;

const IN_PLACE: Alignment = { used: true, homography: IDENTITY, error: 0 };

const SHORTEST_EDGE = 12;
const FEWEST_LANDMARKS = 4;
/** With this much agreement, no dearer guess is tried. */
const CONVINCING = 0.4;
/** Pixels. A frame this close to the reference has nothing to gain from going through a neighbour. */
const CLOSE = 0.25;

/**
 * Finds how each frame lies on the reference. It works outwards from the reference, holding only
 * that and the last frame placed, so memory does not depend on the number of frames.
 */
export async function alignFrames(
  frames: readonly FrameToAlign[],
  { model, reference, signal, onProgress }: AlignOptions,
): Promise<Alignment[]> {
  const alignments = frames.map((): Alignment => IN_PLACE);
  if (model === 'none') return alignments;

  const indices = [...frames.keys()];
  const order = [
    reference,
    ...indices.slice(reference + 1),
    ...indices.slice(0, reference).reverse(),
  ];
  const guessers: readonly Guesser[] = [guessShift];
  let origin: Anchor | undefined;
  let neighbour: Anchor | undefined;
  let done = 0;
  for await (const [index, frame] of surveyInTurn(frames, order, signal)) {
    if (index === reference - 1) neighbour = undefined;
    if (origin) {
      const placing = await place(
        frame,
        neighbour ? [origin, neighbour] : [origin],
        guessers,
        signal,
      );
      alignments[index] = placing ? alignmentOf(placing, model) : refusal(frame, origin);
      if (placing) neighbour = anchorOf(frame, placing);
    } else {
      origin = { ...frame, toReference: IDENTITY, uncertainty: 0 };
    }
    onProgress?.(++done, frames.length);
  }
  return alignments;
}

/** Each frame is decoded while the one before it is worked on. */
async function* surveyInTurn(
  frames: readonly FrameToAlign[],
  order: readonly number[],
  signal: AbortSignal | undefined,
): AsyncGenerator<[number, Surveyed]> {
  let next: Promise<SourcePixels> | undefined;
  for (const [turn, index] of order.entries()) {
    signal?.throwIfAborted();
    const pixels = await (next ?? frames[index]!.read());
    next = frames[order[turn + 1] ?? -1]?.read();
    // Its failure is reported when its turn comes, if it does.
    next?.catch(() => {});
    const pyramid = greyPyramid(pixels);
    yield [index, { pyramid, landmarks: findLandmarks(pyramid) }];
  }
}

async function place(
  frame: Surveyed,
  anchors: readonly Anchor[],
  guessers: readonly Guesser[],
  signal: AbortSignal | undefined,
): Promise<Placing | undefined> {
  if (faultOf(frame)) return undefined;
  let best: Placing | undefined;
  for (const guesser of guessers) {
    for (const anchor of anchors.filter((candidate) => !faultOf(candidate))) {
      await breathe();
      signal?.throwIfAborted();
      const guess = await guesser(anchor.pyramid, frame.pyramid);
      const link = guess && refine(anchor, frame.pyramid, guess);
      if (!link) continue;
      const placing = { anchor, link, uncertainty: anchor.uncertainty + uncertaintyOf(link) };
      if (!best || isBetter(placing, best)) best = placing;
      if (best.link.agreement >= CONVINCING && best.link.error <= CLOSE) return best;
    }
    if (best && best.link.agreement >= CONVINCING) break;
  }
  return best;
}

function isBetter(one: Placing, other: Placing): boolean {
  const ratio = one.link.agreement / other.link.agreement;
  return ratio > 1.5 || (ratio > 1 / 1.5 && one.uncertainty < other.uncertainty);
}

function anchorOf(frame: Surveyed, { anchor, link, uncertainty }: Placing): Anchor {
  return { ...frame, toReference: multiply(anchor.toReference, link.map), uncertainty };
}

/** Frames are always followed in full perspective. A simpler motion is fitted to what that found. */
function alignmentOf({ anchor, link }: Placing, motion: Motion): Alignment {
  const { toReference } = anchor;
  const matches = link.matches.map(({ from, to }) => ({ from, to: apply(toReference, to) }));
  const simpler = motion === 'homography' ? undefined : robustFit(motion, matches);
  const { map, error } = simpler ?? { map: multiply(toReference, link.map), error: link.error };
  return { used: true, homography: map, error };
}

function faultOf({ pyramid: [{ width, height }], landmarks }: Surveyed): string | undefined {
  if (Math.min(width, height) < SHORTEST_EDGE) return 'is too small to align';
  return landmarks.length < FEWEST_LANDMARKS ? 'has too little detail to align' : undefined;
}

function refusal(frame: Surveyed, reference: Surveyed): Alignment {
  const [own, theirs] = [faultOf(frame), faultOf(reference)];
  const cause =
    !own && theirs
      ? `the reference frame ${theirs}`
      : `it ${own ?? 'does not match the other frames'}`;
  const [size, expected] = [frame.pyramid[0], reference.pyramid[0]];
  const text = ({ width, height }: Size): string => `${width} × ${height}`;
  const sizes = ` (it is ${text(size)}, and the reference is ${text(expected)})`;
  return { used: false, reason: sameSize(size, expected) ? cause : cause + sizes };
}
