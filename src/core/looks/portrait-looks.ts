import { defineLook } from './define-look.ts';

// prettier-ignore
export const PORTRAIT_LOOKS = [
  defineLook('Natural portrait', 'Gentle light on the face, calmer skin and true colour.', [
    { type: 'tone', label: 'Even light', params: { highlights: -30, shadows: 20, blacks: -8 } },
    { type: 'texture', label: 'Calm skin', params: { amount: -25 } },
    { type: 'curves', label: 'Shape', params: { master: [[0, 0], [0.25, 0.24], [0.6, 0.63], [1, 1]] } },
    { type: 'vibrance', label: 'Colour', params: { amount: 14 } },
  ]),
  defineLook('Soft portrait', 'Bright and airy, with smooth skin and pale colour.', [
    { type: 'exposure', label: 'Air', params: { ev: 0.3, rollOff: true } },
    { type: 'tone', label: 'Soft light', params: { highlights: -30, shadows: 25 } },
    { type: 'texture', label: 'Smooth skin', params: { amount: -50 } },
    { type: 'selective-hsl', label: 'Pale colour', params: { yellowSaturation: 0.85, greenSaturation: 0.75, aquaSaturation: 0.85, blueSaturation: 0.85 } },
    { type: 'curves', label: 'Soft blacks', params: { master: [[0, 0.03], [0.5, 0.51], [1, 1]] } },
  ]),
  defineLook('Amber portrait', 'Colour negative film: a little warmth, soft blacks and olive greens.', [
    { type: 'tone', label: 'Soft light', params: { highlights: -25, shadows: 10 } },
    { type: 'color-grade', label: 'Warmth', params: { midtonesHue: 22, midtonesSaturation: 0.12, highlightsHue: 14, highlightsSaturation: 0.03 } },
    { type: 'selective-hsl', label: 'Film colour', params: { greenHue: -12, greenSaturation: 0.8, blueHue: -6, blueSaturation: 0.88, orangeSaturation: 0.94 } },
    { type: 'curves', label: 'Print', params: { master: [[0, 0.03], [0.25, 0.25], [0.65, 0.68], [1, 0.99]] } },
  ]),
  defineLook('Studio portrait', 'Deep shadows and quiet surroundings, which lead the eye to the face.', [
    { type: 'tone', label: 'Hold the face', params: { highlights: -25 } },
    { type: 'curves', label: 'Deep shadows', params: { master: [[0, 0.01], [0.25, 0.2], [0.65, 0.66], [1, 1]] } },
    { type: 'selective-hsl', label: 'Quiet colour', params: { redSaturation: 0.9, orangeSaturation: 0.88, yellowSaturation: 0.75, greenSaturation: 0.65, aquaSaturation: 0.7, blueSaturation: 0.75, purpleSaturation: 0.75 } },
    { type: 'vignette', params: { amount: 0.22 } },
  ]),
];
