import type { ParamValues } from '../../core/document/edit-nodes.ts';

/** Lengths below, and the defaults of the rest, are scaled from a picture this long. */
export const SAMPLE_LONG_EDGE = 1000;

const WAVE = Array.from({ length: 25 }, (_, step) => [
  0.2 + step / 40,
  0.5 + 0.14 * Math.sin(step / 3.8),
]);

/** What a filter's thumbnail is made with, where its defaults would show too little. */
export const SAMPLE_SETTINGS: Readonly<Record<string, ParamValues>> = {
  exposure: { ev: 1.3 },
  tone: { highlights: -80, shadows: 90 },
  levels: { black: 0.08, white: 0.72 },
  curves: {
    master: [
      [0, 0.16],
      [0.3, 0.3],
      [0.65, 0.8],
      [1, 0.95],
    ],
  },
  saturation: { amount: 1.9 },
  'selective-hsl': { redHue: -60, orangeHue: -50, greenHue: -70, aquaHue: -40, blueHue: -50 },
  'color-grade': {
    shadowsHue: 195,
    shadowsSaturation: 0.8,
    highlightsHue: 35,
    highlightsSaturation: 0.8,
  },
  'channel-mixer': { redFromRed: 0.3, redFromBlue: 0.7, blueFromRed: 0.7, blueFromBlue: 0.3 },
  'cmyk-levels': { cyan: 0.4, yellow: 1.6 },
  posterize: { levels: 4 },
  palette: { colors: 5 },
  'gaussian-blur': { sigma: 18 },
  'variable-blur': { radius: 70 },
  'lens-blur': { radius: 40, highlights: 0.6, threshold: 0.7 },
  sharpen: { amount: 2.5, sigma: 10 },
  crop: { x: 0.25, y: 0.25, width: 0.5, height: 0.5 },
  rotate: { angle: 20 },
  resize: { width: 400, height: 1000 },
  'radial-mask': { inner: 120, outer: 380, invert: true },
  'band-mask': { inner: 50, outer: 220, invert: true },
  'brush-mask': { strokes: [{ points: WAVE, size: 0.14, feather: 0.6, flow: 1 }] },
  'luminance-mask': { low: 0.5 },
  'refine-mask': { contrast: 0.8, feather: 25 },
  blend: { mode: 'overlay' },
};
