import { create } from 'zustand';
import type { Wire } from '../../../core/editing/edit-wires.ts';

/** Of the photo's graph or a custom kernel's: only one is shown at a time. */
interface GraphState {
  /** Counts only while no node is selected. */
  readonly selectedWire?: Wire;
  /** The wire that the node being dragged would join. */
  readonly targetWire?: Wire;
  /** The wire whose end is being dragged off its socket. */
  readonly liftedWire?: Wire;
  /** The id of the node whose name is being typed. */
  readonly renaming?: string;

  /** Raised to ask for the whole graph to be brought into view. */
  readonly fitRequests: number;
  /** Raised to ask for a step closer, and lowered for a step away. */
  readonly zoomSteps: number;
}

export const useGraph = create<GraphState>(() => ({ fitRequests: 0, zoomSteps: 0 }));

export function selectWire(selectedWire: Wire | undefined): void {
  useGraph.setState({ selectedWire });
}

export function aimAtWire(targetWire: Wire | undefined): void {
  useGraph.setState({ targetWire });
}

export function liftWire(liftedWire: Wire | undefined): void {
  useGraph.setState({ liftedWire });
}

export function setRenaming(renaming: string | undefined): void {
  useGraph.setState({ renaming });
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
