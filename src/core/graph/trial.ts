import type { FilterDescriptor } from '../filters/descriptor.ts';
import { isUnset } from '../filters/optional.ts';
import { photoDocument } from './recipe.ts';
import type { GraphNode, TintypeDocument } from '../document/schema.ts';

/** One filter at work: the picture is on every socket that needs one, and each neutral slider is moved a little. */
export function trialOf(
  { name, inputs, params }: FilterDescriptor,
  path: string,
  settings?: GraphNode['params'],
): TintypeDocument {
  const photo = photoDocument(path);
  const sockets = Object.entries(inputs).filter(([, { optional }], index) => !optional || !index);
  const moved = Object.entries(params).flatMap(
    ([key, parameter]): (readonly [string, unknown])[] => {
      if (parameter.role === 'on-in-editor') return [[key, true] as const];
      if (parameter.type !== 'number' || parameter.default !== parameter.neutral) return [];
      if (isUnset(parameter, parameter.default)) return [];
      const [low, high] = parameter.slider;
      const end = parameter.default < high ? high : low;
      return [[key, parameter.default + 0.1 * (end - parameter.default)] as const];
    },
  );
  const node = {
    id: name,
    type: name,
    inputs: Object.fromEntries(sockets.map(([socket]) => [socket, photo.output])),
    params: { ...settings, ...Object.fromEntries(moved) },
  };
  return { ...photo, nodes: [...photo.nodes, node], output: name };
}
