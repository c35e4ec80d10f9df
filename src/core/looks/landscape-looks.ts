import { defineLook } from './define-look.ts';

// prettier-ignore
export const LANDSCAPE_LOOKS = [
  defineLook('Clear landscape', 'Clean air, detail in sky and shade, and true colour.', [
    { type: 'dehaze', label: 'Clean air', params: { amount: 15 } },
    { type: 'tone', label: 'Sky and shade', params: { highlights: -30, shadows: 30, whites: 12 } },
    { type: 'texture', params: { amount: 25 } },
    { type: 'vibrance', label: 'Colour', params: { amount: 14 } },
  ]),
  defineLook('Rich landscape', 'Slide film: deep blue skies, full greens and firm blacks.', [
    { type: 'tone', label: 'Hold the sky', params: { highlights: -30, shadows: 15 } },
    { type: 'curves', label: 'Slide', params: { master: [[0, 0], [0.25, 0.22], [0.7, 0.73], [1, 1]] } },
    { type: 'selective-hsl', label: 'Sky and leaves', params: { yellowSaturation: 1.08, greenHue: 5, greenSaturation: 1.15, aquaSaturation: 1.1, blueSaturation: 1.15, blueLuminance: 0.92, orangeSaturation: 0.95 } },
    { type: 'clarity', params: { amount: 12 } },
  ]),
  defineLook('Sunlit landscape', 'Late afternoon: warm light, open shade and golden greens.', [
    { type: 'tone', label: 'Low sun', params: { highlights: -30, shadows: 25 } },
    { type: 'color-grade', label: 'Warm light', params: { shadowsHue: 30, shadowsSaturation: 0.04, midtonesHue: 20, midtonesSaturation: 0.135, highlightsHue: 12, highlightsSaturation: 0.03 } },
    { type: 'selective-hsl', label: 'Golden greens', params: { greenHue: -18, yellowHue: -5, yellowSaturation: 1.1, orangeSaturation: 0.92 } },
    { type: 'contrast', params: { amount: 1.08 } },
  ]),
  defineLook('Quiet landscape', 'An overcast mood: cool shadows, muted greens and matt blacks.', [
    { type: 'tone', label: 'Heavy sky', params: { highlights: -45, shadows: 10 } },
    { type: 'selective-hsl', label: 'Muted colour', params: { yellowSaturation: 0.75, greenHue: 12, greenSaturation: 0.6, aquaSaturation: 0.7, blueHue: -6, blueSaturation: 0.7, purpleSaturation: 0.7, magentaSaturation: 0.75, redSaturation: 0.95, orangeSaturation: 0.97 } },
    { type: 'color-grade', label: 'Cool shadows', params: { shadowsHue: 205, shadowsSaturation: 0.05 } },
    { type: 'curves', label: 'Matt', params: { master: [[0, 0.045], [0.25, 0.23], [0.7, 0.7], [1, 0.98]] } },
    { type: 'clarity', params: { amount: 15 } },
  ]),
];
