// Runs a checked kernel on pictures.

import type { Size } from '../geometry.ts';
import { callOf, defineKernel } from '../kernels/kernel.ts';
import { uniform } from '../kernels/uniforms.ts';
import type { Value } from '../kernels/value.ts';
import { ANYWHERE, distort, positionsOn, type Warp } from '../operations/distort.ts';
import {
  mapPicture,
  pixelSizeOf,
  unweighted,
  weightedByAlpha,
  type Picture,
} from '../operations/picture.ts';
import { buildKernel } from './build-kernel.ts';
import { widthOf, type CheckedKernel } from './check.ts';
import type { KernelArgument } from './operation.ts';
import { metalNameOf } from './signature.ts';

export interface KernelSettings {
  /** By name. A slider that is left out is at its default. */
  readonly values: Readonly<Record<string, number>>;
  /** The form of the colours that the kernel reads and gives. */
  readonly space: 'encoded' | 'linear';
  readonly edge: 'clamp' | 'transparent';
}

const guide = defineKernel({
  name: 'builder_guide',
  shader: 'builder/guide.metal',
  inputs: { at: 'float2', image: 'Image' },
  uniforms: { pixelSize: uniform.point },
  returns: 'float4',
});

/** `second` is on the grid of `image`. */
export function applyKernel(
  checked: CheckedKernel,
  image: Picture,
  second: Picture,
  { values, space, edge }: KernelSettings,
): Picture {
  const kernel = buildKernel(checked);
  const uniforms = uniformsOf(checked, values, image.size);
  const colorOf = (picture: Picture): Value => mapPicture(picture, space, (value) => value).value;
  const pictures = { image, other: second };

  function argumentsAt(position: Value, read: (picture: Picture) => Value): Record<string, Value> {
    const names = Object.keys(kernel.inputs) as KernelArgument[];
    return Object.fromEntries(
      names.map((name) => [name, name === 'position' ? position : read(pictures[name])]),
    );
  }

  if (checked.kind !== 'warp') {
    const { extent } = image.value;
    const args = argumentsAt(positionsOn(extent, pixelSizeOf(image)), colorOf);
    const setsAlpha = checked.output !== undefined && widthOf(checked.output) === 4;
    const channels = setsAlpha || image.value.channels === 4 ? 4 : 3;
    return mapPicture(image, space, () => callOf(kernel)(args, uniforms, { extent, channels }));
  }

  const source: Warp['source'] = (at, read) => {
    const args = argumentsAt(at, (picture) => {
      const value = weightedByAlpha(colorOf(picture));
      const taps = { at, image: read({ ...picture, value }) };
      const pixelSize = pixelSizeOf(picture);
      return unweighted(guide(taps, { pixelSize }, { channels: value.channels }));
    });
    return callOf(kernel)(args, uniforms);
  };
  return distort(image, { source, reach: ANYWHERE, beyond: edge === 'clamp' ? 'edge' : edge });
}

function uniformsOf(
  { sliders }: CheckedKernel,
  values: KernelSettings['values'],
  { width, height }: Size,
): Record<string, number | readonly [number, number]> {
  const given = new Map(Object.entries(values));
  const all = sliders.map((each) => [metalNameOf(each.name), given.get(each.name) ?? each.default]);
  return { size: [width, height], ...Object.fromEntries(all) };
}
