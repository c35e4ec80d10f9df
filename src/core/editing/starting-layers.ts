import type { FilterDescriptor } from '../filters/descriptor.ts';
import type { ParamValues } from '../graph/edit-nodes.ts';
import type { Step } from './edit-steps.ts';

type Layer = readonly [mode: string, opacity: number, params?: ParamValues];

/** What a photographer most often wants of each: a tint, a darker sky, a light leak, a texture. */
// prettier-ignore
const LAYERS: Readonly<Record<string, Layer>> = {
  text: ['normal', 1, { size: 320 }],
  solid: ['soft-light', 0.7, { color: '#f0973c' }],
  'linear-gradient': ['multiply', 0.9, { end: [0.5, 0.6], startColor: '#4468a8' }],
  'radial-gradient': ['soft-light', 0.8, { inner: 300, outer: 1600 }],
  'gaussian-gradient': ['screen', 0.9, { center: [0.9, 0.2], radius: 1300, innerColor: '#ff8a2a' }],
  sunbeams: ['screen', 1, { center: [0.2, 0.15], radius: 70, length: 2200 }],
  checkerboard: ['soft-light', 0.7, { size: 250 }],
  stripes: ['soft-light', 0.7, { size: 130, angle: 60, softness: 0.3 }],
  'random-noise': ['overlay', 0.35, { size: 3, monochrome: true }],
  'voronoi-noise': ['overlay', 0.7, { size: 240 }],
  'caustic-noise': ['screen', 0.7, { size: 400 }],
};

/** A generator blended over the picture, so that it has a mode, an opacity and a mask. */
export function layerOf({ name, title }: FilterDescriptor): Step {
  const [mode, opacity, params] = LAYERS[name] ?? ['normal', 0.5];
  return {
    type: 'blend',
    label: `${title} layer`,
    params: { mode, opacity, swap: true },
    wired: { background: { type: name, ...(params && { params }) } },
  };
}
