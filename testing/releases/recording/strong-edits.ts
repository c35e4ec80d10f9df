// The filters that photographers lean on, pushed hard, on a noisy picture and on a RAW file. A change
// of formula that the catalogue's mild examples would hide shows here.

import { join } from 'node:path';
import type { GraphNode, TintypeDocument } from '../../../src/engine/index.ts';
import type { Params } from '../../sample-graphs.ts';
import { documentOf, sourceOf } from './documents.ts';

type Edit = readonly [type: string, params: Params];

const BANDS = {
  redHue: 60,
  orangeSaturation: 2,
  orangeLuminance: 1.6,
  yellowHue: -50,
  greenSaturation: 0,
  aquaHue: 120,
  blueLuminance: 0.3,
  purpleSaturation: 1.8,
  magentaLuminance: 1.9,
};

const LIGHT: readonly Edit[] = [
  ['exposure', { ev: 2.5 }],
  ['exposure', { ev: -2.5 }],
  ['white-balance', { temperature: 80, tint: -40 }],
  ['white-balance', { temperature: -80, tint: 50 }],
  ['tone', { highlights: -100, shadows: 100 }],
  ['tone', { highlights: 80, shadows: -80, whites: -60, blacks: 60 }],
  ['auto-tone', {}],
  ['denoise', { luma: 90, chroma: 100, detail: 30 }],
];

const COLOR_AND_DETAIL: readonly Edit[] = [
  ['selective-hsl', BANDS],
  ['selective-hsl', { ...BANDS, model: 'hsv' }],
  ['black-white', {}],
  ['black-white', { red: 100, orange: 70, yellow: -60, green: 90, blue: -100, magenta: -80 }],
  ['color-mask', { color: '#c07a50', range: 0.12, softness: 0.1 }],
  ['color-mask', { range: 0.3, softness: 0.4, invert: true }],
  ['dehaze', { amount: 100 }],
  ['dehaze', { amount: -80 }],
  // Every parameter is left out, so that the defaults are held too.
  ['dehaze', {}],
  ['denoise', {}],
];

/** Each edit by itself, and then three of them in a chain. */
function nodesOf(edits: readonly Edit[]): GraphNode[] {
  const alone = edits.map(([type, params], index) => {
    return { id: `${type} ${index}`, type, inputs: { image: 'photo' }, params };
  });
  const chain = ['white-balance', 'exposure', 'tone'].map((type, index, types) => ({
    ...alone.findLast((node) => node.type === type),
    id: `then ${type}`,
    inputs: { image: index === 0 ? 'photo' : `then ${types[index - 1]}` },
  }));
  return [...alone, ...chain];
}

export function strongDocuments(pictures: string): Record<string, TintypeDocument> {
  const [hazy, raw] = ['hazy.png', 'chart.dng'].map((name) =>
    sourceOf('photo', join(pictures, name)),
  );
  return {
    strong: documentOf([hazy, ...nodesOf([...LIGHT, ...COLOR_AND_DETAIL])]),
    raw: documentOf([raw, ...nodesOf(LIGHT)]),
    'raw-unedited': documentOf([raw]),
  };
}
