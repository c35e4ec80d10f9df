import type { Wire, WireStart } from '../../../core/editing/edit-wires.ts';
import type { Point } from '../../../core/geometry.ts';
import type { GraphCommand } from './commands.ts';

/** The socket that a wire ends at. */
export type WireEnd = Pick<Wire, 'to' | 'socket'>;

/** What the editor needs of the graph that it shows. Each reads the graph as it is now. */
export interface GraphModel {
  readonly commands: readonly GraphCommand[];
  readonly add: GraphCommand;
  readonly tidy: GraphCommand;
  menuSections(): readonly (readonly GraphCommand[])[];
  /** The last is the active node. */
  selection(): readonly string[];
  select(ids: readonly string[]): void;
  /** Where an arrow key starts, with nothing selected. */
  firstNode(): string | undefined;
  /** Moves the selected nodes. */
  nudge(by: Point): void;
  accepts(wire: Wire): boolean;
  /** What a wire means when it is dropped on a node's body. */
  likelyWire(start: WireStart, to: string): Wire | undefined;
  /** `lifted` is the wire that it replaces, whose end was dragged here. */
  addWire(wire: Wire, lifted?: Wire): void;
  cutWire(wire: Wire): void;
  /** Opens the search at a point of the window, for a node at `at` in the graph, on any loose wire. */
  askForNode(pointer: Point, at: Point, loose?: WireStart | WireEnd): void;
}
