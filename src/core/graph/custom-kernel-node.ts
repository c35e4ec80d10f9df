// Reads and changes the kernel that a document's node holds.

import { withParams } from './edit-nodes.ts';
import type { GraphNode } from '../document/schema.ts';
import { kernel, type KERNEL_PARAMS } from '../filters/combine/custom-kernel.ts';
import { number, type NumberParameter, type ValuesOf } from '../filters/parameter.ts';
import { valuesOf } from '../filters/values.ts';
import { clamp } from '../geometry.ts';
import type { KernelSlider } from '../custom-kernel/check.ts';
import type { KernelGraph } from '../custom-kernel/graph.ts';
import { labelOfName } from '../custom-kernel/names.ts';
import { readKernel, type StoredKernel } from '../custom-kernel/stored.ts';
import { expressionOf } from '../custom-kernel/wording.ts';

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
function settingsFor(node: Holder, sliders: readonly KernelSlider[]): Record<string, number> {
  const set = new Map(Object.entries(kernelValuesOf(node).values));
  const before = slidersOf(storedKernelOf(node));
  const isAmong = (others: readonly KernelSlider[], { name }: KernelSlider): boolean =>
    others.some((other) => other.name === name);
  const gone = before.filter((slider) => !isAmong(sliders, slider));

  /** A renamed slider is like one that has gone in all but its name. Ids shift as text is typed. */
  function formerNameOf(slider: KernelSlider): string {
    const shapeOf = (each: KernelSlider): string => [each.default, ...each.range].join();
    const index = gone.findIndex((each) => shapeOf(each) === shapeOf(slider));
    return index < 0 ? slider.name : gone.splice(index, 1)[0]!.name;
  }

  const values = sliders.flatMap((slider) => {
    const value = set.get(isAmong(before, slider) ? slider.name : formerNameOf(slider));
    return value === undefined ? [] : [[slider.name, clamp(value, ...slider.range)] as const];
  });
  return Object.fromEntries(values);
}

/** A graph that takes an expression's place keeps the text, if that has more to say than it does. */
function withWording(graph: KernelGraph, replaced: StoredKernel): KernelGraph {
  if (typeof replaced !== 'string') return graph;
  const worded = { ...graph, typed: replaced };
  return expressionOf(worded) === expressionOf(graph) ? graph : worded;
}

export function withKernel(node: GraphNode, stored: StoredKernel): GraphNode {
  const typed = typeof stored === 'string';
  return withParams(node, {
    expression: typed ? stored : kernel.params['expression']?.default,
    graph: typed ? null : withWording(stored, storedKernelOf(node)),
    values: settingsFor(node, slidersOf(stored)),
  });
}

/** Text that was typed for the node and has a mistake, so that the node still runs what it had. */
export function draftOf({ draft }: GraphNode): string | undefined {
  return typeof draft === 'string' ? draft : undefined;
}

export function withoutDraft({ draft: _draft, ...node }: GraphNode): GraphNode {
  return node;
}

/** Sound text becomes the node's kernel, and any other its draft. */
export function withTyped(node: GraphNode, text: string): GraphNode {
  if (readKernel(text) instanceof Error) return { ...node, draft: text };
  return withKernel(withoutDraft(node), text);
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
