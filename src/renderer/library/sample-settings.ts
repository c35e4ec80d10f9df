import type { ParamValues } from '../../core/document/edit-nodes.ts';

/** Lengths below, and the defaults of the rest, are scaled from a picture this long. */
export const SAMPLE_LONG_EDGE = 1000;

/** What a filter's thumbnail is made with, where its defaults would show too little. */
export const SAMPLE_SETTINGS: Readonly<Record<string, ParamValues>> = {
  exposure: { ev: 1.3 },
  saturation: { amount: 1.9 },
  'selective-hsl': { redHue: -60, orangeHue: -50, greenHue: -70, aquaHue: -40, blueHue: -50 },
  'gaussian-blur': { sigma: 18 },
  sharpen: { amount: 2.5, sigma: 10 },
  crop: { x: 0.25, y: 0.25, width: 0.5, height: 0.5 },
  rotate: { angle: 20 },
  'radial-mask': { inner: 120, outer: 380 },
  'band-mask': { inner: 50, outer: 220 },
};
