import type { Rect, Size } from '../geometry.ts';
import type { Kernel } from '../kernels/kernel.ts';
import type { Layout } from '../kernels/layout.ts';
import type { CoreImageCall } from '../kernels/core-image-call.ts';
import type { Channels } from '../pixels.ts';
import type { DropReason } from './lowered.ts';

export interface PlannedBuffer {
  /** Names the content, whichever part of it the buffer holds. */
  readonly key: string;
  readonly label: string;
  readonly layout: Layout;
  /** The last pass that reads it, after which its memory is free for another. */
  readonly lastReader: number;
  readonly origin:
    | { readonly kind: 'data'; readonly bytes: Uint8Array }
    | { readonly kind: 'cache' }
    | { readonly kind: 'pass'; readonly worthKeeping: boolean };
}

/** An earlier step of the same pass, or one of the pass's inputs. */
export type Operand = { readonly step: number } | { readonly input: number };

export interface Step {
  readonly kernel: Kernel;
  readonly args: readonly Operand[];
  /** The bytes of the kernel's parameter struct. */
  readonly uniforms: Int32Array;
  readonly channels: Channels;
  /** Set where Core Image does the step, which is then the only one of its pass. */
  readonly system?: CoreImageCall | undefined;
}

/** Runs its steps at every pixel of the target, which receives the last one's result. */
export interface Pass {
  readonly label: string;
  /** The labels of the nodes that it works for, joined. */
  readonly group: string;
  /** The ids of those nodes. */
  readonly nodes: readonly string[];
  readonly inputs: readonly PlannedBuffer[];
  readonly steps: readonly Step[];
  readonly target: PlannedBuffer;
}

/** All that a back end needs to make one frame. The last pass writes the frame's samples. */
export interface Plan {
  readonly passes: readonly Pass[];
  readonly output: Layout;
  readonly region: Rect;
  readonly fullSize: Size;
  /** Every value that the frame is made from, whether it is computed or cached. */
  readonly keys: ReadonlySet<string>;
  readonly dropped: ReadonlyMap<string, DropReason>;
}
