import { defineLook } from './define-look.ts';

// prettier-ignore
export const MOOD_LOOKS = [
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
  defineLook('Portrait background blur', 'Sharp within an oval, and softer away from it. Drag the oval onto your subject.', [
    {
      type: 'variable-blur', label: 'Background blur', params: { radius: 36 },
      wired: { mask: { type: 'radial-mask', params: { center: [0.5, 0.48], inner: 760, outer: 1400, aspect: 0.75 } } },
    },
    { type: 'vignette', params: { amount: 0.2 } },
  ]),
  defineLook('Soft glow', 'A diffusion filter: light spills gently into the shadows.', [
    {
      type: 'blend', label: 'Diffusion', params: { mode: 'screen', swap: true, opacity: 0.4 },
      wired: { background: { type: 'gaussian-blur', params: { sigma: 28 } } },
    },
    { type: 'curves', params: { master: [[0, 0], [0.35, 0.3], [0.75, 0.73], [1, 1]] } },
    { type: 'vibrance', label: 'Colour', params: { amount: 20 } },
  ]),
];
