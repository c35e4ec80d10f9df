import type { GraphNode } from '../../../core/document/schema.ts';
import type { Stroke } from '../../../core/filters/mask/strokes.ts';
import { clamp } from '../../../core/geometry.ts';
import type { Command } from '../../commands/command.ts';
import { nodesInHand } from '../in-hand.ts';
import { useTools } from '../store.ts';

/** In long edges of the picture. */
export const BRUSH_SIZES = [0.001, 0.5] as const;
const SIZE_STEP = 1.2;

export function isBrushMask({ type }: GraphNode): boolean {
  return type === 'brush-mask';
}

export function setBrush(change: Partial<Omit<Stroke, 'points'>>): void {
  useTools.setState(({ brush }) => ({ brush: { ...brush, ...change } }));
}

function resizing(id: string, title: string, shortcut: string, factor: number): Command {
  return {
    id,
    title,
    menu: 'Adjust',
    shortcut,
    enabled: () => nodesInHand().some(isBrushMask),
    run: () => setBrush({ size: clamp(useTools.getState().brush.size * factor, ...BRUSH_SIZES) }),
  };
}

export const BRUSH_COMMANDS: readonly Command[] = [
  resizing('brush-smaller', 'Smaller brush', '[', 1 / SIZE_STEP),
  resizing('brush-larger', 'Larger brush', ']', SIZE_STEP),
];
