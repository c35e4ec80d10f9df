import { TintypeError } from '../../../core/errors.ts';
import type { CoreImageCall } from '../../../core/kernels/core-image-call.ts';
import type { BoundPass } from '../../render/backend.ts';
import { CpuBackend } from '../cpu.ts';
import type { Bitmap, Bytes, CoreImageAddon } from './addon.ts';
import { reasonOf } from '../metal-failure.ts';

/**
 * Runs passes in order: Core Image's here, and each stretch between them by `runKernels`. A stretch
 * has finished before Core Image reads what it wrote.
 */
export async function runAroundCoreImage<Memory extends Bytes>(
  addon: CoreImageAddon,
  passes: readonly BoundPass<Memory>[],
  runKernels: (passes: readonly BoundPass<Memory>[]) => Promise<number>,
): Promise<number> {
  let milliseconds = 0;
  const stretch: BoundPass<Memory>[] = [];
  const finishStretch = async (): Promise<void> => {
    if (stretch.length > 0) milliseconds += await runKernels(stretch.splice(0));
  };
  for (const bound of passes) {
    const call = bound.pass.steps[0]?.system;
    if (call) {
      await finishStretch();
      milliseconds += await runCall(addon, call, bound);
    } else {
      stretch.push(bound);
    }
  }
  await finishStretch();
  return milliseconds;
}

async function runCall(
  addon: CoreImageAddon,
  { filter, imageKeys, repeatsEdges, args, height: gridHeight }: CoreImageCall,
  { pass, inputs, target }: BoundPass<Bytes>,
): Promise<number> {
  const start = performance.now();
  const bitmaps = imageKeys.flatMap((key, index): Bitmap[] => {
    const operand = pass.steps[0]?.args[index];
    const at = operand && 'input' in operand ? operand.input : -1;
    const [memory, rect] = [inputs[at], pass.inputs[at]?.layout.rect];
    return memory && rect
      ? [{ key, memory, width: rect.width, height: rect.height, repeatsEdges }]
      : [];
  });
  const { x, y, width, height } = pass.target.layout.rect;
  try {
    const image = await addon.filterImage(filter, [...bitmaps, ...args]);
    try {
      await addon.renderImage(image, [x, gridHeight - y - height, width, height], target);
    } finally {
      addon.release(image);
    }
  } catch (cause) {
    const message = `Core Image could not run ${filter} for "${pass.group}": ${reasonOf(cause)}.`;
    throw new TintypeError(message, { cause });
  }
  return performance.now() - start;
}

/** The CPU back end as a Mac has it. */
export class CpuWithCoreImage extends CpuBackend {
  readonly #coreImage: CoreImageAddon;

  constructor(coreImage: CoreImageAddon) {
    super();
    this.#coreImage = coreImage;
  }

  override run(label: string, passes: readonly BoundPass<Uint8Array>[]): Promise<number> {
    return runAroundCoreImage(this.#coreImage, passes, (ours) => super.run(label, ours));
  }
}
