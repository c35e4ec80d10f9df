// A document for each category of filter. Each setting that is tried is a node of its own.

import { join } from 'node:path';
import { FILTERS } from '../../../src/core/filters/catalogue.ts';
import type { FilterDescriptor } from '../../../src/core/filters/descriptor.ts';
import { DOCUMENT_VERSION } from '../../../src/core/document/schema.ts';
import { MODE_CHOICES } from '../../../src/core/stack/settings.ts';
import type { Engine, GraphNode, TintypeDocument } from '../../../src/engine/index.ts';
import { exampleParamsOf, variantsOf, type Params } from '../../sample-graphs.ts';
import { SUBJECT } from '../renders.ts';
import { FRAMES } from './pictures.ts';

/** In place of the catalogue's examples, where those do nothing or depend on the machine. */
function settingsOf(pictures: string): Record<string, Params> {
  const curve = [
    [0, 0.05],
    [0.3, 0.2],
    [0.7, 0.8],
    [1, 0.95],
  ];
  return {
    lut: { path: join(pictures, 'look.cube') },
    curves: { red: curve },
    text: { font: 'Liberation Sans' },
    'refracted-text': { font: 'Liberation Sans' },
    'core-image': { filter: 'CIPixellate', values: { scale: 4, center: [0.3, 0.4] } },
  };
}

function nodesOf(filter: FilterDescriptor, settings: Params = {}): GraphNode[] {
  const wires = Object.entries(filter.inputs).flatMap(([socket, { type, optional }], index) => {
    if (type === 'image') return [[socket, index === 0 ? 'card' : 'disc']];
    return optional && socket === 'mask' ? [] : [[socket, index === 0 ? '_spot' : '_ramp']];
  });
  const inputs = Object.fromEntries(wires);
  const example = exampleParamsOf(filter);
  const nodes = variantsOf(filter).map((variant) => {
    const changes = Object.entries(variant).filter(([key, value]) => example[key] !== value);
    const id = [filter.name, ...changes.flat().filter((part) => typeof part !== 'object')].join(
      ' ',
    );
    return { id, type: filter.name, inputs, params: { ...variant, ...settings } };
  });
  const [first] = nodes;
  // Only a Mac could render it.
  if (filter.category === 'system') return [{ ...first, bypass: true }];
  if (!('opacity' in filter.params)) return nodes;
  const local = { inputs: { ...inputs, mask: '_ramp' }, params: { ...first.params, opacity: 0.8 } };
  return [...nodes, { ...first, id: `${filter.name} masked`, ...local }];
}

export function documentOf(nodes: readonly GraphNode[]): TintypeDocument {
  return { format: 'tintype', version: DOCUMENT_VERSION, nodes, output: nodes.at(-1).id };
}

export const sourceOf = (id: string, path: string): GraphNode => ({
  id,
  type: 'source',
  params: { path },
});

export function filterDocuments(pictures: string): Record<string, TintypeDocument> {
  const shared = [
    sourceOf('card', join(pictures, SUBJECT)),
    sourceOf('disc', join(pictures, 'disc.png')),
    { id: '_ramp', type: 'linear-mask', inputs: { image: 'card' } },
    {
      id: '_spot',
      type: 'radial-mask',
      inputs: { image: 'card' },
      params: { inner: 6, outer: 24 },
    },
  ];
  const groups: Record<string, GraphNode[]> = {};
  for (const filter of FILTERS.filter(({ category }) => category !== 'input')) {
    // Lettering depends on a font, so it is kept apart.
    const group = 'font' in filter.params ? 'lettering' : filter.category;
    (groups[group] ??= [...shared]).push(...nodesOf(filter, settingsOf(pictures)[filter.name]));
  }
  // `upright` shows only under a flip or a turn.
  groups.lettering.push({
    id: 'text upright flipped',
    type: 'flip',
    inputs: { image: 'text upright true' },
  });
  return Object.fromEntries(
    Object.entries(groups).map(([name, nodes]) => [name, documentOf(nodes)]),
  );
}

export async function stackDocument(engine: Engine, pictures: string): Promise<TintypeDocument> {
  const frames = FRAMES.map((name, index) => sourceOf(`frame${index + 1}`, join(pictures, name)));
  const inputs = { frames: frames.map(({ id }) => id) };
  const stacks = MODE_CHOICES.map((mode) => ({
    id: mode,
    type: 'stack',
    inputs,
    params: { mode },
  }));
  const depth = { id: 'focus depth', type: 'refine-mask', inputs: { mask: 'focus.depth' } };
  let document = documentOf([...frames, depth, ...stacks]);
  for (const { id } of stacks) document = await engine.alignStack(document, id);
  return document;
}

/** The photo lies on top of another picture, so the main chain does not start at it. */
export function layeredDocument(pictures: string): TintypeDocument {
  const nodes = [
    sourceOf('card', join(pictures, SUBJECT)),
    sourceOf('photo', join(pictures, 'Dusk à 写真.jpg')),
    {
      id: 'layered',
      type: 'mix',
      inputs: { image: 'card', edited: 'photo' },
      params: { opacity: 0.6 },
    },
  ];
  return { ...documentOf(nodes), photoId: 'photo' };
}
