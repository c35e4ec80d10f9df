import type { GraphNode } from '../../../core/document/schema.ts';
import { kernel } from '../../../core/filters/combine/custom-kernel.ts';
import { findNode } from '../../../core/graph/edit-nodes.ts';
import { actingOn, type Command } from '../../state/commands/command.ts';
import type { Feature } from '../../state/commands/contributions.ts';
import { closeWithNode, isKernel, KERNEL_VIEW, openKernel } from '../../state/custom-kernel.ts';
import { currentPhoto, hasPhoto } from '../../state/photos/store.ts';
import { addToPhoto } from '../adjustments/index.ts';
import { KernelView } from './kernel-view.tsx';

function selectedNode(): GraphNode | undefined {
  const photo = currentPhoto();
  return photo && findNode(photo.document, photo.selection.at(-1));
}

export const buildKernel: Command = {
  id: 'build-kernel',
  title: 'Build a new kernel…',
  menu: 'Adjust',
  enabled: hasPhoto,
  run() {
    addToPhoto(kernel);
    openKernel(selectedNode());
  },
};

const editKernel: Command = {
  id: 'edit-kernel',
  title: 'Edit kernel…',
  menu: 'Adjust',
  ...actingOn(selectedNode, openKernel, isKernel),
};

export const customKernel: Feature = {
  commands: [buildKernel, editKernel],
  views: [{ id: KERNEL_VIEW, title: 'Kernel', Component: KernelView, transient: true }],
  listeners: [closeWithNode],
};
