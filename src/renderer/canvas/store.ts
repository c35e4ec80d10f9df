import { create } from 'zustand';
import type { Histogram } from '../../core/api/preview.ts';
import type { Size } from '../../core/geometry.ts';
import type { Placement, Stage } from './viewport.ts';

export interface CanvasGeometry {
  readonly stage: Stage;
  /** Of what is shown, which is not always the document's output. */
  readonly picture: Size;
  readonly placement: Placement;
}

interface CanvasState {
  /** Absent while no picture is on the stage. */
  readonly geometry?: CanvasGeometry;
  /** Whether the original is shown in place of the edit. */
  readonly comparing: boolean;
  /** The node shown in place of the output. Forgotten when it is removed, or the photo changes. */
  readonly viewedNode?: string;
  /** Rises with each request to draw the same frame again. */
  readonly redraws?: number;
}

export const useCanvas = create<CanvasState>(() => ({ comparing: false }));

/** Shows a node's output on the canvas, or with `undefined` the document's own again. */
export function viewNode(viewedNode: string | undefined): void {
  useCanvas.setState({ viewedNode });
}

export function redrawCanvas(): void {
  useCanvas.setState(({ redraws = 0 }) => ({ redraws: redraws + 1 }));
}

interface FrameFacts {
  readonly milliseconds?: number;
  readonly histogram?: Histogram;
}

/** Changes many times a second: subscribe to it and draw, or keep the component that reads it tiny. */
export const useLastFrame = create<FrameFacts>(() => ({}));
