// Reads and changes the kernel that a document's node holds.

import { withParams } from '../document/edit-nodes.ts';
import type { GraphNode } from '../document/schema.ts';
import { kernel } from '../filters/combine/kernel.ts';
import type { KERNEL_PARAMS } from '../filters/combine/kernel.ts';
import { number } from '../filters/parameter.ts';
import type { NumberParameter, ValuesOf } from '../filters/parameter.ts';
import { valuesOf } from '../filters/values.ts';
import { clamp } from '../geometry.ts';
import type { KernelSlider } from './check.ts';
import { labelOfName } from './names.ts';
import { readKernel } from './stored.ts';
import type { StoredKernel } from './stored.ts';

type Holder = Pick<GraphNode, 'params'>;

export function kernelValuesOf({ params }: Holder): ValuesOf<typeof KERNEL_PARAMS> {
  return valuesOf(kernel, params) as ValuesOf<typeof KERNEL_PARAMS>;
}

export function storedKernelOf(node: Holder): StoredKernel {
  const { graph, expression } = kernelValuesOf(node);
  return graph ?? expression;
}

function slidersOf(stored: StoredKernel): readonly KernelSlider[] {
  const reading = readKernel(stored);
  return reading instanceof Error ? [] : reading.checked.sliders;
}

/** A slider keeps its setting, as far as its range allows, even if it is renamed. */
export function withKernel(node: GraphNode, stored: StoredKernel): GraphNode {
  const set = new Map(Object.entries(kernelValuesOf(node).values));
  const before = slidersOf(storedKernelOf(node));
  const values = slidersOf(stored).flatMap(({ id, name, range }) => {
    const value = set.get(name) ?? set.get(before.find((each) => each.id === id)?.name ?? '');
    return value === undefined ? [] : [[name, clamp(value, ...range)] as const];
  });
  const typed = typeof stored === 'string';
  return withParams(node, {
    expression: typed ? stored : kernel.params['expression']?.default,
    graph: typed ? null : stored,
    values: Object.fromEntries(values),
  });
}

export function withSlider(node: GraphNode, slider: KernelSlider, value: number): GraphNode {
  const { [slider.name]: _value, ...others } = kernelValuesOf(node).values;
  const values = value === slider.default ? others : { ...others, [slider.name]: value };
  return withParams(node, { values });
}

/** Between a hundred and a thousand steps from end to end. */
export function parameterOf({ name, range, default: initial }: KernelSlider): NumberParameter {
  const step = Number(`1e${Math.max(-6, Math.floor(Math.log10(range[1] - range[0])) - 2)}`);
  return number({ label: labelOfName(name), default: initial, range, step });
}
