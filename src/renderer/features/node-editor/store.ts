import { create } from 'zustand';
import type { Wire } from '../../../core/editing/edit-wires.ts';
import type { GraphNode, TintypeDocument } from '../../../core/document/schema.ts';
import { useCurrentPhoto } from '../../state/photos/store.ts';
import { showView, updateDock } from '../../state/layout.ts';

interface GraphState {
  /** Counts only while no node is selected. */
  readonly selectedWire?: Wire;
  /** The wire that the node being dragged would join. */
  readonly targetWire?: Wire;
  /** The wire whose end is being dragged off its socket. */
  readonly liftedWire?: Wire;
  /** The id of the node whose name is being typed. */
  readonly renaming?: string;
  /** Outlives the photo that it was copied from. */
  readonly clipboard: readonly GraphNode[];
  /** Raised to ask for the whole graph to be brought into view. */
  readonly fitRequests: number;
  /** Raised to ask for a step closer, and lowered for a step away. */
  readonly zoomSteps: number;
}

export const useGraph = create<GraphState>(() => ({ clipboard: [], fitRequests: 0, zoomSteps: 0 }));

/** The document as of the last undo step, which a slider's drag leaves alone. */
export function useSettledDocument(): TintypeDocument | undefined {
  return useCurrentPhoto(({ history }) => history.present.document);
}

export function showGraph(): void {
  showView('edit');
  updateDock('bottom', { collapsed: false });
}

export function fitGraph(): void {
  useGraph.setState(({ fitRequests }) => ({ fitRequests: fitRequests + 1 }));
}

export function zoomGraph(steps: number): void {
  useGraph.setState(({ zoomSteps }) => ({ zoomSteps: zoomSteps + steps }));
}

export const GRAPH_ELEMENT_ID = 'graph';

export function graphElement(): HTMLElement | null {
  return document.getElementById(GRAPH_ELEMENT_ID);
}
