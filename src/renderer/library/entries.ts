import type { GraphNode } from '../../core/document/schema.ts';
import { FILTERS } from '../../core/filters/catalogue.ts';
import { CATEGORIES } from '../../core/filters/descriptor.ts';
import type { FilterDescriptor } from '../../core/filters/descriptor.ts';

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

/** A photo is added by dropping its file, and a system filter by its own name. */
const UNLISTED = ['source', 'core-image'];

export const FILTER_ENTRIES: readonly Entry[] = FILTERS.filter(
  ({ name }) => !UNLISTED.includes(name),
).map((filter) => ({
  key: filter.name,
  title: filter.title,
  group: CATEGORIES[filter.category],
  description: filter.description,
  filter,
  template: { type: filter.name },
}));
