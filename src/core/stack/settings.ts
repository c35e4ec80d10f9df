// What a `stack` node holds.

import { z } from 'zod';
import type { Size } from '../geometry.ts';
import { IDENTITY, invert, multiply, type Homography } from '../homography.ts';

// In each list the first is the default.
export const STACK_MODES = [
  'median',
  'mean',
  'sigma',
  'max',
  'min',
  'exposure',
  'hdr',
  'focus',
] as const;
/** `auto` stands for the mode of the goal that the frames suggest. */
export const MODE_CHOICES = [...STACK_MODES, 'auto'] as const;
export const ALIGN_MODELS = ['homography', 'similarity', 'translation', 'none'] as const;
export const STACK_CROPS = ['overlap', 'none'] as const;

export type StackMode = (typeof STACK_MODES)[number];
export type ModeChoice = (typeof MODE_CHOICES)[number];
export type AlignModel = (typeof ALIGN_MODELS)[number];
export type StackCrop = (typeof STACK_CROPS)[number];

export const MAX_FRAMES = 1000;

export interface StackOptions {
  /** `median` by default. */
  readonly mode?: ModeChoice | undefined;
  /** `homography` by default. */
  readonly align?: AlignModel | undefined;
  /** `overlap` by default. */
  readonly crop?: StackCrop | undefined;
  /** The frame that the others are laid on, counted from 1. The middle one by default. */
  readonly reference?: number | undefined;
}

export type FrameAlignment =
  | {
      readonly used: true;
      /** From the frame's pixel coordinates to the reference's. */
      readonly homography: Homography;
      /** The median distance in pixels by which matched places still differ, if any were matched. */
      readonly error?: number | undefined;
    }
  | {
      readonly used: false;
      /** Follows "is left out because". */
      readonly reason: string;
    };

export type SavedFrame = FrameAlignment &
  Size & {
    /** The wire that the frame comes along. */
    readonly from: string;
    /** Names the nodes that made the frame, so that a change to them is noticed. */
    readonly recipe: string;
  };

export interface SavedAlignments {
  readonly model: AlignModel;
  /** The wire of the frame that the homographies lead to. */
  readonly reference: string;
  readonly frames: readonly SavedFrame[];
}

const entry = z.number().min(-1e9).max(1e9);
/** One that has an inverse. */
const homography = z
  .tuple([entry, entry, entry, entry, entry, entry, entry, entry, entry])
  .refine((map) =>
    multiply(map, invert(map)).every((number, at) => Math.abs(number - IDENTITY[at]!) < 1e-3),
  );
const side = z.int().min(1);
const frame = { from: z.string(), recipe: z.string(), width: side, height: side };

export const savedAlignmentsSchema: z.ZodType<SavedAlignments> = z.object({
  model: z.enum(ALIGN_MODELS),
  reference: z.string(),
  frames: z.array(
    z.discriminatedUnion('used', [
      z.object({
        ...frame,
        used: z.literal(true),
        homography,
        error: z.number().optional(),
      }),
      z.object({ ...frame, used: z.literal(false), reason: z.string() }),
    ]),
  ),
});
