import type { DragEvent } from 'react';
import { create } from 'zustand';
import type { GraphNode } from '../../../core/document/schema.ts';
import type { FilterDescriptor } from '../../../core/filters/descriptor.ts';

/** A node that is yet to be given an id, a place and wires. */
export type NodeTemplate = Pick<GraphNode, 'type' | 'label' | 'params'>;

/** Something that the filter browser and the graph's search offer to add. */
export interface Entry {
  readonly key: string;
  readonly title: string;
  /** The title of its section. */
  readonly group: string;
  readonly description: string;
  readonly filter: FilterDescriptor;
  readonly template: NodeTemplate;
}

/** A drag's own data cannot be read until it is dropped, and targets need it sooner. */
export const useDraggedEntry = create<{ readonly entry?: Entry }>(() => ({}));

export function startDragging({ dataTransfer, currentTarget }: DragEvent, entry: Entry): void {
  dataTransfer.setData('application/x-tintype-filter', entry.key);
  dataTransfer.effectAllowed = 'copy';
  const picture = currentTarget.querySelector('img');
  const [x, y] = picture ? [picture.clientWidth / 2, picture.clientHeight / 2] : [0, 0];
  dataTransfer.setDragImage(currentTarget, x, y);
  useDraggedEntry.setState({ entry });
}

export function stopDragging(): void {
  useDraggedEntry.setState({ entry: undefined });
}
