import { defineLook } from './define-look.ts';

const ONLY_REDS = Object.fromEntries(
  ['orange', 'yellow', 'green', 'aqua', 'blue', 'purple', 'magenta'].map((band) => [
    `${band}Saturation`,
    0,
  ]),
);

// prettier-ignore
export const COLOR_LOOKS = [
  defineLook('Vivid', 'Open shadows, crisp detail and rich colour that spares skin.', [
    { type: 'tone', label: 'Open shadows', params: { highlights: -30, shadows: 30 } },
    { type: 'contrast', label: 'Punch', params: { amount: 1.15 } },
    { type: 'clarity', params: { amount: 25 } },
    { type: 'vibrance', label: 'Rich colour', params: { amount: 45 } },
  ]),
  defineLook('Golden hour', 'The warmth and glow of a low sun.', [
    { type: 'white-balance', label: 'Warmth', params: { temperature: 32, tint: 8 } },
    { type: 'tone', label: 'Soft light', params: { highlights: -20, shadows: 20 } },
    { type: 'color-grade', params: { highlightsHue: 38, highlightsSaturation: 0.3, shadowsHue: 340, shadowsSaturation: 0.1 } },
    { type: 'bloom', label: 'Glow', params: { amount: 0.35, radius: 160, threshold: 0.6 } },
    { type: 'vignette', params: { amount: 0.15 } },
  ]),
  defineLook('Teal and orange', 'The cinema’s grade: warm skin against cool shadows.', [
    { type: 'selective-hsl', label: 'Two colours', params: { redHue: 8, yellowHue: -18, greenHue: 35, greenSaturation: 0.6, blueHue: -32, purpleSaturation: 0.6, orangeSaturation: 1.1 } },
    { type: 'color-grade', params: { shadowsHue: 190, shadowsSaturation: 0.4, highlightsHue: 32, highlightsSaturation: 0.25 } },
    { type: 'curves', params: { master: [[0, 0.03], [0.25, 0.22], [0.7, 0.75], [1, 0.98]] } },
    { type: 'vignette', params: { amount: 0.18 } },
  ]),
  defineLook('Faded film', 'Matt blacks, quiet greens and fine grain.', [
    { type: 'selective-hsl', label: 'Quiet colour', params: { greenHue: 15, greenSaturation: 0.65, yellowSaturation: 0.8, blueHue: -12, blueSaturation: 0.75, purpleSaturation: 0.65, magentaSaturation: 0.7, redSaturation: 0.85, orangeSaturation: 0.9 } },
    { type: 'curves', label: 'Fade', params: { master: [[0, 0.12], [0.2, 0.22], [0.6, 0.66], [1, 0.93]], red: [[0, 0], [0.6, 0.62], [1, 1]], blue: [[0, 0.03], [1, 0.94]] } },
    { type: 'grain', params: { amount: 0.3 } },
  ]),
  defineLook('Cross process', 'Slide film in the wrong bath: yellow lights and blue shadows.', [
    { type: 'curves', label: 'Wrong chemistry', params: { red: [[0, 0], [0.3, 0.24], [0.7, 0.8], [1, 1]], green: [[0, 0], [0.25, 0.23], [0.7, 0.8], [1, 1]], blue: [[0, 0.13], [1, 0.86]] } },
    { type: 'vignette', params: { amount: 0.28 } },
  ]),
  defineLook('Bleach bypass', 'Silver left in the print: hard, and drained of colour.', [
    { type: 'tone', label: 'Hold detail', params: { highlights: -25, shadows: 35 } },
    { type: 'blend', label: 'Silver', params: { mode: 'overlay', swap: true, opacity: 0.75 }, wired: { background: { type: 'black-white' } } },
    { type: 'saturation', label: 'Drain', params: { amount: 0.68 } },
    { type: 'grain', params: { amount: 0.25 } },
  ]),
  defineLook('Colour splash', 'Only the reds remain.', [
    { type: 'selective-hsl', label: 'Only reds', params: ONLY_REDS },
    // Skin lies between red and orange, so one pass leaves it blotched with pink.
    { type: 'selective-hsl', label: 'Purer reds', params: { ...ONLY_REDS, redSaturation: 1.2 } },
    { type: 'contrast', label: 'Punch', params: { amount: 1.1 } },
  ]),
];
