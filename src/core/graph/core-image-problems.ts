import type { GraphNode } from '../document/schema.ts';
import { unmetExpectation, valuesOf } from '../filters/values.ts';
import { coreImage } from '../filters/core-image/core-image.ts';
import { findCoreImageFilter, coreImageFilters } from '../filters/core-image/installed.ts';

/** Why a node cannot run on this machine, each to end a sentence. Bypassing it mends them all. */
export function coreImageProblemsOf(node: GraphNode): string[] {
  if (node.type !== coreImage.name || node.bypass) return [];
  const { filter: name, values } = valuesOf(coreImage, node.params);
  const all = name === '' ? undefined : coreImageFilters();
  if (!all) return [];

  const filter = findCoreImageFilter(name);
  if (!filter) {
    const lack =
      all.length > 0
        ? 'this version of macOS does not have'
        : "needs macOS and Tintype's Metal addon";
    return [`uses the Core Image filter "${String(name)}", which ${lack}`];
  }
  return Object.entries(values ?? {}).flatMap(([key, value]) => {
    const parameter = Object.hasOwn(filter.params, key) ? filter.params[key] : undefined;
    if (!parameter) {
      const known = Object.keys(filter.params).join(', ') || 'none';
      return [`has a value "${key}", which ${filter.name} does not take (it takes ${known})`];
    }
    const expectation = unmetExpectation(parameter, value);
    return expectation ? [`has a value "${key}" that must be ${expectation}`] : [];
  });
}
