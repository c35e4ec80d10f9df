import { TintypeError } from '../errors.ts';
import { boundsOf, type Rect } from '../geometry.ts';
import type { StackFrame } from './stack-frames.ts';
import { overlapOf, type PlacedFrame } from '../stack/overlap.ts';
import type { StackCrop } from '../stack/settings.ts';

export type UsedFrame = StackFrame & PlacedFrame;

/** Which frames go into a stack's result, and what part of the reference that shows. */
export interface StackLayout {
  readonly used: readonly UsedFrame[];
  readonly region: Rect;
  /** A sentence for each frame that could not be aligned. */
  readonly leftOut: readonly string[];
}

const MAX_NAMED = 3;

/** For frames that have been aligned. Throws where they make no stack. */
export function layoutOf(frames: readonly StackFrame[], crop: StackCrop): StackLayout {
  const included = frames.filter((frame) => frame.included);
  const used = included.flatMap(({ alignment, ...frame }) =>
    alignment?.used ? [{ ...frame, ...alignment, alignment }] : [],
  );
  const faults = included.flatMap(({ name, alignment }) =>
    alignment?.used === false ? [`"${name}" is left out because ${alignment.reason}`] : [],
  );
  const reference = used.find(({ isReference }) => isReference);
  if (!reference || used.length < 2) {
    const more = faults.length > MAX_NAMED ? [`so are ${faults.length - MAX_NAMED} more`] : [];
    const named = [...faults.slice(0, MAX_NAMED), ...more].join('; ');
    throw new TintypeError(`A stack needs two frames that can be used, but ${named}.`);
  }
  const region = crop === 'none' ? boundsOf(reference) : overlapOf(reference, used);
  if (!region) {
    throw new TintypeError(
      `No part of "${reference.name}" is in every frame, so set the crop to none or leave frames out.`,
    );
  }
  return { used, region, leftOut: faults.map((fault) => `${fault}.`) };
}
