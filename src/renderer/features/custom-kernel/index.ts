import type { Feature } from '../../state/commands/contributions.ts';
import { buildKernel, editKernel } from './commands.ts';
import { KernelView } from './kernel-view.tsx';
import { closeWithNode, KERNEL_VIEW } from '../../state/custom-kernel.ts';

export { buildKernel } from './commands.ts';

export const customKernel: Feature = {
  commands: [buildKernel, editKernel],
  views: [{ id: KERNEL_VIEW, title: 'Kernel', Component: KernelView, transient: true }],
  listeners: [closeWithNode],
};
