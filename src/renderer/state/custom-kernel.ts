import { useMemo } from 'react';
import { create } from 'zustand';
import { readKernel, type Mistake, type SoundKernel } from '../../core/custom-kernel/stored.ts';
import type { GraphNode } from '../../core/document/schema.ts';
import { kernel } from '../../core/filters/combine/custom-kernel.ts';
import { storedKernelOf } from '../../core/graph/custom-kernel-node.ts';
import { findNode } from '../../core/graph/edit-nodes.ts';
import { showView, useView } from './layout.ts';
import { currentPhoto, usePhotos } from './photos/store.ts';

export const KERNEL_VIEW = 'kernel';

interface KernelEditor {
  /** The document's node whose kernel is open. */
  readonly id?: string;
  /** The ids of maths nodes. The last is the active one. */
  readonly selection: readonly string[];
}

export const useKernelEditor = create<KernelEditor>(() => ({ selection: [] }));

export function selectMathsNodes(selection: readonly string[]): void {
  useKernelEditor.setState({ selection });
}

export function isKernel(node: GraphNode | undefined): node is GraphNode {
  return node?.type === kernel.name;
}

/** Does nothing for any other kind of node. */
export function openKernel(node: GraphNode | undefined): void {
  if (!isKernel(node)) return;
  useKernelEditor.setState({ id: node.id, selection: [] });
  showView(KERNEL_VIEW);
}

export function closeKernel(): void {
  if (useView.getState().id === KERNEL_VIEW) showView('edit');
}

export function openNode(): GraphNode | undefined {
  const document = currentPhoto()?.document;
  const node = document && findNode(document, useKernelEditor.getState().id);
  return isKernel(node) ? node : undefined;
}

/** The editor closes when its node is undone away, or another photo is chosen. */
export function closeWithNode(): void {
  usePhotos.subscribe(({ currentId }, before) => {
    if (currentId !== before.currentId || !openNode()) closeKernel();
  });
}

/** The same object for as long as only the node's sliders move. */
export function useReading(node: GraphNode): SoundKernel | Mistake {
  return useMemo(() => readKernel(storedKernelOf(node)), [node]);
}
