import type { TintypeDocument } from '../../../core/document/schema.ts';
import { addAdjustment, isAdjustment } from '../../../core/editing/edit-adjustments.ts';
import { appendStep } from '../../../core/editing/edit-steps.ts';
import { findFilter } from '../../../core/filters/catalogue.ts';
import type { FilterDescriptor } from '../../../core/filters/descriptor.ts';
import { isNeutral, valuesOf } from '../../../core/filters/values.ts';
import { clamp, longEdgeOf, type Size } from '../../../core/geometry.ts';
import { addNode, freshId, withParams, type ParamValues } from '../../../core/graph/edit-nodes.ts';
import type { Entry } from '../../state/filters/entry.ts';
import { withValues } from '../../state/photos/set-params.ts';
import { SAMPLE_LONG_EDGE, SAMPLE_SETTINGS, SAMPLE_WIRES } from './sample-settings.ts';

/** For a filter with no settings listed that starts out neutral: its first slider, well over. */
function pushed(filter: FilterDescriptor): ParamValues {
  const first = Object.entries(filter.params).find(([, { neutral }]) => neutral !== undefined);
  if (first?.[1].type !== 'number' || !isNeutral(filter, valuesOf(filter))) return {};
  const [name, { default: start, slider }] = first;
  return { [name]: start + 0.7 * ((slider[1] > start ? slider[1] : slider[0]) - start) };
}

/** The values, with lengths scaled to a picture of this size. */
function scaledTo(size: Size, type: string, given: ParamValues = {}): ParamValues {
  const values: Record<string, unknown> = { ...given };
  for (const [name, parameter] of Object.entries(findFilter(type)?.params ?? {})) {
    if (parameter.type !== 'number' || parameter.unit !== 'px') continue;
    const length = Number(values[name] ?? parameter.default);
    values[name] = clamp((length * longEdgeOf(size)) / SAMPLE_LONG_EDGE, ...parameter.range);
  }
  return values;
}

/** The photo as edited so far, with the entry's filter on top, strong enough to show when small. */
export function sampleOf(
  document: TintypeDocument,
  { filter, template }: Entry,
  size: Size,
): TintypeDocument {
  const { name } = filter;
  const [id, settings, wires] = [
    freshId(document, name),
    SAMPLE_SETTINGS[name],
    SAMPLE_WIRES[name],
  ];
  const values = { ...scaledTo(size, name, settings ?? pushed(filter)), ...template.params };
  if (isAdjustment(filter) && !wires) {
    const added = addAdjustment(document, name, size);
    if (filter.category !== 'generate') return withValues([id], values)(added);
    const opaque = withValues([freshId(document, 'blend')], { opacity: 1 })(added);
    return settings ? withValues([id], values)(opaque) : opaque;
  }

  const required = Object.entries(filter.inputs).filter(
    ([, { optional }], index) => index === 0 || !optional,
  );
  const inputs = Object.fromEntries(required.map(([socket]) => [socket, document.output]));
  let wired = document;
  for (const [socket, { type, params }] of Object.entries(wires ?? {})) {
    const step = { type, params: scaledTo(size, type, params) };
    wired = appendStep({ ...wired, output: document.output }, step);
    inputs[socket] = wired.output;
  }
  return { ...addNode(wired, withParams({ id, ...template, inputs }, values)), output: id };
}
