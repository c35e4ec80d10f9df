import type { ParamValues } from '../../../core/graph/edit-nodes.ts';
import type { Step } from '../../../core/editing/edit-steps.ts';

/** Lengths below, and the defaults of the rest, are scaled from a picture this long. */
export const SAMPLE_LONG_EDGE = 1000;

const WAVE = Array.from({ length: 25 }, (_, step) => [
  0.2 + step / 40,
  0.5 + 0.14 * Math.sin(step / 3.8),
]);

/** What a filter's thumbnail is made with, where its defaults would show too little. */
// prettier-ignore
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
  'tone-map': { headroom: 8, knee: 0 },
  vibrance: { amount: 100 },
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
  clarity: { amount: 100, size: 0.05 },
  dehaze: { amount: 90 },
  denoise: { luma: 100, chroma: 100, detail: 0 },
  deconvolve: { sigma: 10, iterations: 6 },
  median: { radius: 12 },
  'box-blur': { radius: 28 },
  'motion-blur': { length: 130 },
  'zoom-blur': { amount: 0.35 },
  'color-directed-blur': { radius: 40 },
  bloom: { amount: 2, radius: 90, threshold: 0.5 },
  edges: { sigma: 5, amount: 5 },
  'difference-of-gaussians': { sigma: 8 },
  dilate: { radius: 18 },
  erode: { radius: 18 },
  // A reduced picture shows only a small share of a matrix's effect.
  convolve: { matrix: [[-25, 0, 0], [0, 1, 0], [0, 0, 25]] },
  crop: { x: 0.25, y: 0.25, width: 0.5, height: 0.5 },
  rotate: { angle: 20 },
  resize: { width: 400, height: 1000 },
  transform: { scale: 0.8, angle: -12, skew: 18 },
  'perspective-correct': { topLeft: [0.3, 0.05], topRight: [0.7, 0.05] },
  'lens-correction': { distortion: -100, redCyan: 100, fill: false },
  bump: { radius: 330, scale: 0.8 },
  twirl: { radius: 380 },
  ripple: { radius: 700, amplitude: 22, wavelength: 110 },
  displace: { horizontal: 110, vertical: 110, softness: 20 },
  'tangent-warp': { amount: 30, period: 36 },
  liquify: { strokes: [{ points: [[0.3, 0.35], [0.5, 0.3], [0.7, 0.45]], size: 0.45, flow: 1 }] },
  // Given, since finding faces is too slow for a thumbnail.
  'big-eyes': { scale: 0.8, eyes: [[[0.37, 0.45], [0.63, 0.45]]] },
  vignette: { amount: 1, size: 0.65, feather: 0.7 },
  grain: { amount: 1, size: 9 },
  halftone: { size: 42, gain: 0.2 },
  'cmyk-misregistration': { amount: 22 },
  pixellate: { size: 70 },
  'polar-pixellate': { size: 80 },
  'refracted-text': { text: 'Aa', size: 620, shine: 1 },
  'caustic-refraction': { size: 240, amount: 30, light: 0.6 },
  'normal-map': { strength: 100 },
  text: { text: 'Aa', size: 480, bold: true },
  'random-noise': { size: 11 },
  'voronoi-noise': { size: 190 },
  'caustic-noise': { size: 260 },
  'radial-mask': { inner: 120, outer: 380, invert: true },
  'band-mask': { inner: 50, outer: 220, invert: true },
  'brush-mask': { strokes: [{ points: WAVE, size: 0.14, feather: 0.6, flow: 1 }] },
  'luminance-mask': { low: 0.5 },
  'refine-mask': { contrast: 0.8, feather: 25 },
  'color-mask': { range: 0.2, softness: 0.25 },
  'combine-masks': { operation: 'subtract' },
  blend: { mode: 'overlay' },
  mix: { opacity: 0.6 },
  composite: { operator: 'source-in' },
  arithmetic: { operation: 'multiply', secondaryScale: 2 },
};

const SUNSET: Step = {
  type: 'linear-gradient',
  params: { startColor: '#ffd9a0', endColor: '#06284a' },
};

function discAt(center: readonly number[]): Step {
  return { type: 'radial-mask', params: { center, inner: 220, outer: 260, invert: true } };
}

/** What the other sockets are given, where the photo itself would show nothing. */
export const SAMPLE_WIRES: Readonly<Record<string, Step['wired']>> = {
  'histogram-match': { reference: SUNSET },
  'combine-masks': { mask: discAt([0.45, 0.5]), other: discAt([0.62, 0.42]) },
  blend: { background: SUNSET },
  mix: { edited: { type: 'sepia' } },
  composite: { background: { type: 'text', params: { text: 'Aa', size: 620, bold: true } } },
  arithmetic: { secondary: { type: 'stripes', params: { size: 125, softness: 1 } } },
};
