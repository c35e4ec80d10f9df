import { kernel as filter } from '../../core/filters/combine/kernel.ts';
import { addToPhoto } from '../adjustments/add-commands.ts';
import type { Command } from '../commands/command.ts';
import type { Feature } from '../feature.ts';
import { hasPhoto } from '../photos/store.ts';
import { KernelView } from './kernel-view.tsx';
import { closeWithNode, isKernel, KERNEL_VIEW, openKernel, selectedNode } from './store.ts';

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
