import { longEdgeOf } from '../../../core/geometry.ts';
import { isUsed, type StackFrame } from '../../../core/graph/stack-frames.ts';

export interface FrameStatus {
  readonly tone: 'quiet' | 'reference' | 'good' | 'warning';
  readonly text: string;
}

/** A misfit shows as softness once it is past both: in pixels, and as a share of the long edge. */
const CLOSE = { pixels: 1.5, share: 0.001 };

/** How a frame fared, in a few words. */
export function statusOf(frame: StackFrame, isMissing: boolean): FrameStatus {
  const { included, isReference, alignment } = frame;
  if (isMissing) return { tone: 'warning', text: included ? 'Missing' : 'Excluded, and missing' };
  if (!included) return { tone: 'quiet', text: 'Excluded' };
  if (isReference) return { tone: 'reference', text: 'Reference' };
  if (!alignment) return { tone: 'quiet', text: 'Not aligned yet' };
  if (!alignment.used) return { tone: 'warning', text: `Left out because ${alignment.reason}` };
  if (alignment.error === undefined) return { tone: 'quiet', text: 'Used as it is' };
  const error = `${Math.max(0.1, alignment.error).toFixed(1)} px`;
  return alignment.error > Math.max(CLOSE.pixels, CLOSE.share * longEdgeOf(alignment))
    ? { tone: 'warning', text: `Roughly aligned, ${error}` }
    : { tone: 'good', text: `Aligned to ${error}` };
}

export function summaryOf(frames: readonly StackFrame[]): string {
  const used = frames.filter(isUsed).length;
  return used < frames.length ? `${used} of ${frames.length} frames` : `${used} frames`;
}
