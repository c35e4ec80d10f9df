import type { GraphNode } from '../../../core/document/schema.ts';
import type { FilterDescriptor } from '../../../core/filters/descriptor.ts';

/** A node that is yet to be given an id, a place and wires. */
export type NodeTemplate = Pick<GraphNode, 'type' | 'label' | 'params'>;

/** Something that the library and the graph's search offer to add. */
export interface Entry {
  readonly key: string;
  readonly title: string;
  /** The title of its section. */
  readonly group: string;
  readonly description: string;
  readonly filter: FilterDescriptor;
  readonly template: NodeTemplate;
}
