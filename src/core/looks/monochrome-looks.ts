import { defineLook } from './define-look.ts';

// prettier-ignore
export const MONOCHROME_LOOKS = [
  defineLook('Silver print', 'Black and white through an orange filter: dark skies and clear skin.', [
    { type: 'black-white', params: { red: 15, orange: 20, yellow: 15, aqua: -25, blue: -40 } },
    { type: 'contrast', label: 'Hard paper', params: { amount: 1.2 } },
    { type: 'clarity', params: { amount: 30 } },
    { type: 'grain', params: { amount: 0.25 } },
  ]),
  defineLook('Noir with sunbeams', 'Deep blacks, and shafts of light from the top left.', [
    { type: 'black-white', params: { aqua: -40, blue: -55 } },
    { type: 'curves', label: 'Deep blacks', params: { master: [[0, 0], [0.25, 0.16], [0.65, 0.62], [1, 0.95]] } },
    { type: 'vignette', params: { amount: 0.4 } },
    {
      type: 'blend', label: 'Sunbeams', params: { mode: 'screen', swap: true, opacity: 0.7 },
      wired: {
        background: { type: 'sunbeams', params: { center: [0.16, -0.04], radius: 90, length: 2100, rays: 40, contrast: 1, color: '#ffffff' } },
        mask: { type: 'linear-mask', params: { start: [0.75, 1.1], end: [0.25, 0.15] } },
      },
    },
    { type: 'grain', params: { amount: 0.3 } },
  ]),
  defineLook('Old photo', 'A grainy sepia print, dark at the corners.', [
    { type: 'sepia' },
    { type: 'levels', label: 'Fade', params: { outputBlack: 0.07, outputWhite: 0.95 } },
    {
      type: 'blend', label: 'Noise', params: { mode: 'hard-light', swap: true, opacity: 0.14 },
      wired: { background: { type: 'random-noise', params: { size: 3, monochrome: true } } },
    },
    { type: 'vignette', params: { amount: 0.5 } },
  ]),
  defineLook('Tintype', 'A wet plate: blind to red, sharp only in the middle, on dark iron.', [
    { type: 'black-white', label: 'Blind to red', params: { red: -35, orange: -20, yellow: -20, aqua: 20, blue: 30 } },
    { type: 'clarity', params: { amount: 55 } },
    { type: 'variable-blur', label: 'Brass lens', params: { radius: 22 }, wired: { mask: { type: 'radial-mask', params: { inner: 650, outer: 1700 } } } },
    { type: 'vignette', params: { amount: 0.75, size: 0.9, feather: 0.8 } },
    { type: 'grain', params: { amount: 0.3, size: 4 } },
    { type: 'gradient-map', label: 'Silver on iron', params: { stops: [{ position: 0, color: '#0f1110' }, { position: 0.5, color: '#7d7868' }, { position: 1, color: '#e9e0c8' }] } },
  ]),
  defineLook('Cyanotype', 'A sun print in Prussian blue.', [
    { type: 'grain', label: 'Paper', params: { amount: 0.2, size: 3 } },
    { type: 'gradient-map', label: 'Prussian blue', params: { stops: [{ position: 0, color: '#03102a' }, { position: 0.2, color: '#0b3260' }, { position: 0.45, color: '#2f6f9f' }, { position: 0.75, color: '#a9c9da' }, { position: 1, color: '#f6f4e8' }] } },
  ]),
];
