import { create } from 'zustand';
import type { Histogram } from '../../../core/api/preview.ts';
import type { TintypeDocument } from '../../../core/document/schema.ts';
import type { Size } from '../../../core/geometry.ts';
import type { Notice } from '../../../core/plan/lowered.ts';
import type { Placement, Stage } from '../photos/viewport.ts';

export interface CanvasGeometry {
  readonly stage: Stage;
  /** Of what is shown, which is not always the document's output. */
  readonly picture: Size;
  readonly placement: Placement;
}

/** A tool's way of looking at the photo: the engine renders a document derived from the real one. */
export interface ToolView {
  /** Whether it changes what part of the picture is seen, and not only its colours. */
  readonly reframes: boolean;
  derive(document: TintypeDocument): TintypeDocument;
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
  /** Set aside while comparing, or viewing a node. */
  readonly toolView?: ToolView;
  /** Where the original gives way to the edit, as a fraction of the stage's width. */
  readonly split?: number;
  readonly marksClipping: boolean;
  /** Whether what is above white is tinted, on a photo that has HDR on. */
  readonly marksHdr?: boolean;
}

export const useCanvas = create<CanvasState>(() => ({ comparing: false, marksClipping: false }));

/** Shows a node's output on the canvas, or with `undefined` the document's own again. */
export function viewNode(viewedNode: string | undefined): void {
  useCanvas.setState({ viewedNode });
}

export function setToolView(toolView: ToolView | undefined): void {
  useCanvas.setState({ toolView });
}

export function setComparing(comparing: boolean): void {
  useCanvas.setState({ comparing });
}

export function setSplit(split: number | undefined): void {
  useCanvas.setState({ split });
}

export function toggleClipping(): void {
  useCanvas.setState(({ marksClipping }) => ({ marksClipping: !marksClipping }));
}

export function toggleHdrMarks(): void {
  useCanvas.setState(({ marksHdr }) => ({ marksHdr: !marksHdr }));
}

export function redrawCanvas(): void {
  useCanvas.setState(({ redraws = 0 }) => ({ redraws: redraws + 1 }));
}

interface FrameFacts {
  readonly milliseconds?: number;
  readonly histogram?: Histogram;
  readonly notices?: readonly Notice[];
}

/** Changes many times a second: subscribe to it and draw, or keep the component that reads it tiny. */
export const useLastFrame = create<FrameFacts>(() => ({}));

export function noteFrame(facts: FrameFacts): void {
  useLastFrame.setState(facts);
}

/** With `undefined`, the picture has left the stage. */
export function setGeometry(geometry: CanvasGeometry | undefined): void {
  useCanvas.setState({ geometry });
  if (!geometry) useLastFrame.setState({}, true);
}
