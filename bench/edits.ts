// The work that the benchmarks give Tintype, and the nearest that sharp can do.

import type { Sharp } from 'sharp';
import { DOCUMENT_VERSION } from '../src/core/document/schema.ts';
import type { TintypeDocument } from '../src/engine/index.ts';

export type Edit = readonly [type: string, params: Record<string, unknown>];

/** `nudge` moves the first slider, so that a frame shares nothing with the last but its source. */
export function colorEdits(nudge: number = 0): Edit[] {
  return [
    ['exposure', { ev: 0.3 + nudge / 1000 }],
    ['contrast', { amount: 1.2 }],
    ['saturation', { amount: 1.15 }],
    ['selective-hsl', { blueHue: -15, blueSaturation: 1.2, orangeLuminance: 1.1 }],
  ];
}

export function sharpColorEdits(image: Sharp): Sharp {
  return image.modulate({ brightness: 1.1, saturation: 1.15, hue: -5 }).linear(1.2, -24);
}

export function documentOf(path: string, edits: readonly Edit[]): TintypeDocument {
  const nodes = edits.map(([type, params], index) => ({
    id: `${index}`,
    type,
    params,
    inputs: { image: index > 0 ? `${index - 1}` : 'photo' },
  }));
  const photo = { id: 'photo', type: 'source', params: { path } };
  return {
    format: 'tintype',
    version: DOCUMENT_VERSION,
    nodes: [photo, ...nodes],
    output: nodes.at(-1)?.id ?? 'photo',
  };
}
