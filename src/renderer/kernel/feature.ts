import { findNode } from '../../core/document/edit-nodes.ts';
import type { GraphNode } from '../../core/document/schema.ts';
import { kernel as filter } from '../../core/filters/combine/kernel.ts';
import { addToPhoto } from '../adjustments/add-commands.ts';
import type { Command } from '../commands/command.ts';
import type { Feature } from '../feature.ts';
import { currentPhoto, hasPhoto } from '../photos/store.ts';
import { KernelView } from './kernel-view.tsx';
import { closeWithNode, isKernel, KERNEL_VIEW, openKernel } from './store.ts';

function selectedNode(): GraphNode | undefined {
  const photo = currentPhoto();
  return photo && findNode(photo.document, photo.selection.at(-1));
}

const buildKernel: Command = {
  id: 'build-kernel',
  title: 'Build a new kernel…',
  menu: 'Adjust',
  enabled: hasPhoto,
  run() {
    addToPhoto(filter);
    openKernel(selectedNode());
  },
};

const editKernel: Command = {
  id: 'edit-kernel',
  title: 'Edit kernel…',
  menu: 'Adjust',
  enabled: () => isKernel(selectedNode()),
  run: () => openKernel(selectedNode()),
};

export const kernel: Feature = {
  commands: [buildKernel, editKernel],
  views: [{ id: KERNEL_VIEW, title: 'Kernel', Component: KernelView, transient: true }],
  listeners: [closeWithNode],
};
