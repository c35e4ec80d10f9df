import { SMALLEST_PUSH } from '../../core/filters/distort/pushes.ts';
import type { Range } from '../../core/filters/parameter.ts';

/** A stroke, but for its points. */
export interface Brush {
  /** Its diameter, in long edges of the picture. */
  readonly size: number;
  readonly flow: number;
  readonly feather?: number;
  readonly erase?: boolean;
}

interface BrushKind {
  readonly first: Brush;
  readonly sizes: Range;
  /** What a stroke does, and what an erasing one does: on the switch, as undo steps, and as a hint. */
  readonly modes: readonly [string, string];
  readonly steps: readonly [string, string];
  readonly invitations: readonly [string, string];
  /** The fewest points that make a mark. */
  readonly fewestPoints: number;
}

/** By the filter that keeps the strokes. */
export const BRUSH_KINDS = {
  'brush-mask': {
    first: { size: 0.08, feather: 0.6, flow: 1 },
    sizes: [0.001, 0.5],
    modes: ['Paint', 'Erase'],
    steps: ['Brush stroke', 'Erase'],
    invitations: ['Paint on the photo', 'Erase on the photo'],
    fewestPoints: 1,
  },
  liquify: {
    first: { size: 0.15, flow: 0.6 },
    sizes: [SMALLEST_PUSH, 1],
    modes: ['Push', 'Restore'],
    steps: ['Liquify stroke', 'Restore'],
    invitations: ['Drag to push the photo', 'Drag to restore the photo'],
    fewestPoints: 2,
  },
} as const satisfies Record<string, BrushKind>;

export type BrushType = keyof typeof BRUSH_KINDS;
