import { addAdjustment, isAdjustment } from '../../core/document/edit-adjustments.ts';
import { addNode, freshId, updateNodes, withParams } from '../../core/document/edit-nodes.ts';
import type { ParamValues } from '../../core/document/edit-nodes.ts';
import type { TintypeDocument } from '../../core/document/schema.ts';
import type { FilterDescriptor } from '../../core/filters/descriptor.ts';
import { isNeutral, valuesOf } from '../../core/filters/values.ts';
import { clamp, longEdgeOf } from '../../core/geometry.ts';
import type { Size } from '../../core/geometry.ts';
import type { Entry } from './entries.ts';
import { SAMPLE_LONG_EDGE, SAMPLE_SETTINGS } from './sample-settings.ts';

/** For a filter with no settings listed that starts out neutral: its first slider, well over. */
function pushed(filter: FilterDescriptor): ParamValues {
  const first = Object.entries(filter.params).find(([, { neutral }]) => neutral !== undefined);
  if (first?.[1].type !== 'number' || !isNeutral(filter, valuesOf(filter))) return {};
  const [name, { default: start, slider }] = first;
  return { [name]: start + 0.7 * ((slider[1] > start ? slider[1] : slider[0]) - start) };
}

/** Settings strong enough to show in a thumbnail of a picture of this size. */
function tellingValues(filter: FilterDescriptor, size: Size): ParamValues {
  const values: Record<string, unknown> = { ...(SAMPLE_SETTINGS[filter.name] ?? pushed(filter)) };
  for (const [name, parameter] of Object.entries(filter.params)) {
    if (parameter.type !== 'number' || parameter.unit !== 'px') continue;
    const length = Number(values[name] ?? parameter.default);
    values[name] = clamp((length * longEdgeOf(size)) / SAMPLE_LONG_EDGE, ...parameter.range);
  }
  return values;
}

/** The photo as edited so far, with the entry's filter on top. */
export function sampleOf(
  document: TintypeDocument,
  { filter, template }: Entry,
  size: Size,
): TintypeDocument {
  const id = freshId(document, filter.name);
  // These start out sized to the picture, and strong enough to see.
  if (filter.category === 'generate' && !SAMPLE_SETTINGS[filter.name]) {
    return addAdjustment(document, filter.name, size);
  }
  const values = { ...tellingValues(filter, size), ...template.params };
  if (isAdjustment(filter)) {
    const added = addAdjustment(document, filter.name, size);
    return updateNodes(added, [id], (node) => withParams(node, values));
  }
  const wired = Object.entries(filter.inputs).filter(
    ([, { optional }], index) => index === 0 || !optional,
  );
  const inputs = Object.fromEntries(wired.map(([name]) => [name, document.output]));
  const node = withParams({ id, ...template, inputs }, values);
  return { ...addNode(document, node), output: id };
}
