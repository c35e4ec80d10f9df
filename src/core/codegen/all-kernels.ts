// Imported for the kernels that they and their operations declare.
import '../plan/lower-hdr.ts';
import '../plan/plan.ts';
import { declaredKernels, type Kernel } from '../kernels/kernel.ts';

/** Every kernel that a plan can hold. */
export const ALL_KERNELS: readonly Kernel[] = declaredKernels();
