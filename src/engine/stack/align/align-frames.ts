import { sameSize, type Size } from '../../../core/geometry.ts';
import { apply, IDENTITY, multiply, type Homography } from '../../../core/homography.ts';
import type { SourcePixels } from '../../../core/pixels.ts';
import { readAhead } from '../read-ahead.ts';
import { greyPyramid } from './grey-pyramid.ts';
import { findLandmarks } from './landmarks.ts';
import type { Motion } from './least-squares.ts';
import { placeFrame, type Anchor, type Placing } from './place-frame.ts';
import type { Surveyed } from './refine.ts';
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
  /** Ends the work at the first alignment of which it is true. Frames not yet seen stay in place. */
  readonly stopsAt?: (alignment: Alignment, index: number) => boolean;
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

const IN_PLACE: Alignment = { used: true, homography: IDENTITY, error: 0 };

const SHORTEST_EDGE = 12;
const FEWEST_LANDMARKS = 4;

/** What is remembered of a frame that is in place: enough to make an anchor of it again. */
interface Placed extends Omit<Anchor, keyof Surveyed> {
  readonly index: number;
  readonly brightness: number;
}

/**
 * Finds how each frame lies on the reference. It works outwards from the reference, holding only
 * that and the last frame placed, so memory does not depend on the number of frames.
 */
export async function alignFrames(
  frames: readonly FrameToAlign[],
  { model, reference, signal, onProgress, stopsAt }: AlignOptions,
): Promise<Alignment[]> {
  const alignments = frames.map((): Alignment => IN_PLACE);
  if (model === 'none') return alignments;

  const placed: Placed[] = [];
  const strays: { index: number; brightness: number }[] = [];
  let done = 0;

  const remember = (
    index: number,
    frame: Surveyed,
    toReference: Homography,
    uncertainty = 0,
  ): Anchor => {
    placed.push({ index, brightness: brightnessOf(frame), toReference, uncertainty });
    return { ...frame, toReference, uncertainty };
  };
  const place = async (index: number, frame: Surveyed, anchors: readonly Anchor[]) => {
    const placing = await placeFrame(frame.pyramid, anchors, signal);
    if (!placing) return undefined;
    alignments[index] = alignmentOf(placing, model);
    const toReference = multiply(placing.anchorToReference, placing.link.map);
    return remember(index, frame, toReference, placing.uncertainty);
  };

  let origin: Anchor | undefined;
  let neighbour: Anchor | undefined;
  const indices = [...frames.keys()];
  const outwards = [...indices.slice(reference), ...indices.slice(0, reference).reverse()];
  for await (const [index, pixels] of readAhead(outwards, (at) => frames[at]!.read(), signal)) {
    const frame = survey(pixels);
    if (index === reference - 1) neighbour = undefined;
    if (origin) {
      const alignable = !faultOf(frame) && !faultOf(origin);
      const anchor =
        alignable && (await place(index, frame, neighbour ? [origin, neighbour] : [origin]));
      if (anchor) neighbour = anchor;
      else alignments[index] = refusal(frame, origin);
      if (alignable && !anchor) strays.push({ index, brightness: brightnessOf(frame) });
    } else {
      origin = remember(index, frame, IDENTITY);
    }
    if (stopsAt?.(alignments[index]!, index)) return alignments;
    onProgress?.(++done, frames.length);
  }

  // A bracket need not be in order, so what failed is tried with the frame most like it in exposure.
  for (const stray of nearestFirst(strays, placed[0]?.brightness ?? 0)) {
    const [likest] = nearestFirst(placed, stray.brightness);
    if (!likest || likest.index === reference) continue;
    signal?.throwIfAborted();
    const anchor = { ...likest, ...survey(await frames[likest.index]!.read()) };
    await place(stray.index, survey(await frames[stray.index]!.read()), [anchor]);
  }
  return alignments;
}

function survey(pixels: SourcePixels): Surveyed {
  const pyramid = greyPyramid(pixels);
  return { pyramid, landmarks: findLandmarks(pyramid) };
}

function brightnessOf({ pyramid }: Surveyed): number {
  const { data } = pyramid.at(-1)!;
  return data.reduce((sum, value) => sum + value, 0) / data.length;
}

function nearestFirst<Frame extends { brightness: number }>(
  frames: readonly Frame[],
  to: number,
): Frame[] {
  return frames.toSorted((a, b) => Math.abs(a.brightness - to) - Math.abs(b.brightness - to));
}

/** Frames are always followed in full perspective. A simpler motion is fitted to what that found. */
function alignmentOf({ anchorToReference, link }: Placing, motion: Motion): Alignment {
  const matches = link.matches.map(({ from, to }) => ({ from, to: apply(anchorToReference, to) }));
  const simpler = motion === 'homography' ? undefined : robustFit(motion, matches);
  const homography = simpler?.map ?? multiply(anchorToReference, link.map);
  return { used: true, homography, error: (simpler ?? link).error };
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
