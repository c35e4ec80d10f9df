import { defineLook } from './define-look.ts';

// prettier-ignore
export const MONOCHROME_LOOKS = [
  defineLook('Classic black and white', 'A full range of greys through a yellow filter, for any subject.', [
    { type: 'black-white', label: 'Yellow filter', params: { orange: 5, yellow: 12, aqua: -8, blue: -15 } },
    { type: 'tone', label: 'Full range', params: { highlights: -20, shadows: 15, blacks: -10 } },
    { type: 'contrast', label: 'Normal paper', params: { amount: 1.15 } },
  ]),
  defineLook('Soft black and white', 'For faces: light, even skin and gentle blacks.', [
    { type: 'black-white', label: 'Clear skin', params: { red: 12, orange: 14, yellow: 8 } },
    { type: 'tone', label: 'Soft light', params: { highlights: -25, shadows: 22 } },
    { type: 'texture', label: 'Calm skin', params: { amount: -30 } },
    { type: 'curves', label: 'Soft paper', params: { master: [[0, 0.04], [0.25, 0.26], [0.65, 0.68], [1, 0.99]] } },
  ]),
  defineLook('Deep black and white', 'For land and buildings: dark skies, bright clouds and crisp detail.', [
    { type: 'black-white', label: 'Red filter', params: { red: 10, orange: 8, yellow: 10, green: -10, aqua: -35, blue: -50, purple: -25 } },
    { type: 'tone', label: 'Hold detail', params: { highlights: -35, shadows: 20 } },
    { type: 'contrast', label: 'Hard paper', params: { amount: 1.3 } },
    { type: 'texture', params: { amount: 25 } },
    { type: 'vignette', params: { amount: 0.12 } },
  ]),
  defineLook('Toned black and white', 'A print on warm paper, with brown blacks and fine grain.', [
    { type: 'black-white', params: { orange: 8, yellow: 8, blue: -12 } },
    { type: 'curves', label: 'Print', params: { master: [[0, 0.02], [0.25, 0.23], [0.7, 0.73], [1, 0.99]] } },
    { type: 'grain', params: { amount: 0.12 } },
    { type: 'color-grade', label: 'Warm paper', params: { shadowsHue: 22, shadowsSaturation: 0.08, midtonesHue: 32, midtonesSaturation: 0.12, highlightsHue: 40, highlightsSaturation: 0.07 } },
  ]),
  defineLook('Silver print', 'Black and white through an orange filter: dark skies and clear skin.', [
    { type: 'black-white', params: { red: 15, orange: 20, yellow: 15, aqua: -25, blue: -40 } },
    { type: 'contrast', label: 'Hard paper', params: { amount: 1.2 } },
    { type: 'clarity', params: { amount: 30 } },
    { type: 'grain', params: { amount: 0.25 } },
  ]),
];
