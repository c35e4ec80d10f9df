import type { Feature } from '../feature.ts';
import { buildKernel, editKernel } from './commands.ts';
import { KernelView } from './kernel-view.tsx';
import { closeWithNode, KERNEL_VIEW } from './store.ts';

export const kernel: Feature = {
  commands: [buildKernel, editKernel],
  views: [{ id: KERNEL_VIEW, title: 'Kernel', Component: KernelView, transient: true }],
  listeners: [closeWithNode],
};
