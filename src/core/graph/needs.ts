import type { GraphNode, TintypeDocument } from '../document/schema.ts';
import { findFilter } from '../filters/catalogue.ts';
import type { Need } from '../filters/needs.ts';
import { isNeutral, valuesOf } from '../filters/values.ts';
import { ancestryOf, mainReferenceOf, mainWiresFrom, nodesById } from './graph.ts';
import { isPicture, isStack } from './photo.ts';
import { frameMakersOf } from './stack-frames.ts';

/** Why a sound node only passes its main input on, if it does. */
export function idlenessOf(node: GraphNode): 'bypassed' | 'neutral' | undefined {
  const filter = findFilter(node.type);
  if (!filter || mainReferenceOf(node) === undefined) return undefined;
  if (node.bypass) return 'bypassed';
  return isNeutral(filter, valuesOf(filter, node.params)) ? 'neutral' : undefined;
}

/** The resources that a sound node is built from, by name. */
export function needsOf({ type, params }: GraphNode): (readonly [name: string, need: Need])[] {
  const filter = findFilter(type);
  const needs = Object.entries(filter?.needs?.(valuesOf(filter, params)) ?? {});
  return needs.flatMap(([name, need]) => (need ? [[name, need] as const] : []));
}

export function needsSlowResource(node: GraphNode): boolean {
  return needsOf(node).some(([, { kind }]) => kind.slow) && !idlenessOf(node);
}

export function measuresInput(node: GraphNode): boolean {
  return needsOf(node).some(([, { from }]) => from?.picture === 'input') && !idlenessOf(node);
}

/** The nodes that decide a node's resources, besides the arguments of its needs. */
export function makersOf(document: TintypeDocument, node: GraphNode): GraphNode[] {
  if (isStack(node)) return [node, ...frameMakersOf(document, node)];
  const wires = needsOf(node).flatMap(([, need]) => wireOf(document, node, need) ?? []);
  const ids = new Set(wires.flatMap((wire) => [...ancestryOf(document, wire)]));
  return document.nodes.filter(({ id }) => ids.has(id));
}

/** The wires from `wire` back along main inputs to a source, a stack or a node that draws from nothing. */
export function wiresToSource(document: TintypeDocument, wire: string): string[] {
  return mainWiresFrom(wire, nodesById(document), isPicture);
}

/** The wire whose picture a need is made from, if it is made from one. */
export function wireOf(
  document: TintypeDocument,
  node: GraphNode,
  { from }: Need,
): string | undefined {
  const wire = from && node.inputs?.[from.socket];
  if (typeof wire !== 'string') return undefined;
  return from?.picture === 'source' ? wiresToSource(document, wire).at(-1) : wire;
}
