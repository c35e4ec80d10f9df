import type { Rect } from '../../geometry.ts';
import { contentKey } from '../../kernels/content-key.ts';
import { defineKernel, type Kernel } from '../../kernels/kernel.ts';
import type { CoreImageCall } from '../../kernels/core-image-call.ts';
import { around, whole, type Value } from '../../kernels/value.ts';

const common = { shader: 'core-image/bitmap.metal', uniforms: {}, returns: 'float4' } as const;
const bitmap = { ...common, costly: true, interleaved: true } as const;

const toBitmap = defineKernel({ ...bitmap, name: 'to_bitmap', inputs: { color: 'float4' } });

const fromBitmap = defineKernel({
  ...common,
  name: 'from_bitmap',
  inputs: { pixel: 'pixel', bitmap: 'Pixels' },
});

/** Not declared, since no shader has it: it tells the planner to give the call a pass of its own. */
const CORE_IMAGE: Kernel = { ...bitmap, name: 'core_image', inputs: {} };

/** Core Image's result over `extent`. It gets the whole of each image, which is working pixels. */
export function applyCoreImageCall(
  system: CoreImageCall,
  images: readonly Value[],
  extent: Rect,
): Value {
  const args = images.map((color) => whole(toBitmap({ color }, {}, { channels: 4 })));
  const key = contentKey(JSON.stringify([system, extent, args.map(({ value }) => value.key)]));
  const result: Value = {
    kind: 'value',
    key,
    kernel: CORE_IMAGE,
    args,
    uniforms: new Int32Array(),
    channels: 4,
    extent,
    system,
  };
  return fromBitmap({ bitmap: around(result, 0) }, {});
}
