import { defineLook } from './define-look.ts';

const ONLY_REDS = Object.fromEntries(
  ['orange', 'yellow', 'green', 'aqua', 'blue', 'purple', 'magenta'].map((band) => [
    `${band}Saturation`,
    0,
  ]),
);

// prettier-ignore
export const NOVELTY_LOOKS = [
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
  defineLook('Tilt-shift miniature', 'One sharp strip and toy colours make a scene from above look like a model.', [
    {
      type: 'variable-blur', label: 'Tilt', params: { radius: 32 },
      wired: { mask: { type: 'band-mask', params: { center: [0.5, 0.58], inner: 130, outer: 750 } } },
    },
    { type: 'contrast', label: 'Studio light', params: { amount: 1.2 } },
    { type: 'vibrance', label: 'Toy colours', params: { amount: 60 } },
    { type: 'vignette', params: { amount: 0.15 } },
  ]),
  defineLook('Underwater', 'Rippled and blue-green, with light that falls from the surface.', [
    { type: 'caustic-refraction', label: 'Ripples', params: { amount: 22, light: 0.3, size: 380 } },
    {
      type: 'blend', label: 'Depth', params: { mode: 'hard-light', swap: true, opacity: 0.7 },
      wired: { background: { type: 'linear-gradient', params: { startColor: '#1c9cc0', endColor: '#04457c' } } },
    },
    {
      type: 'blend', label: 'Light from above', params: { mode: 'screen', swap: true, opacity: 0.55 },
      wired: { background: { type: 'sunbeams', params: { center: [0.6, -0.3], radius: 200, length: 2400, rays: 60, contrast: 1, color: '#c8fff4' } } },
    },
    { type: 'contrast', label: 'Clear water', params: { amount: 1.25 } },
    { type: 'vignette', params: { amount: 0.25 } },
  ]),
  defineLook('Comic print', 'Black outlines, and four inks in coarse dots, a little out of register.', [
    { type: 'tone', label: 'Flat light', params: { shadows: 50 } },
    { type: 'vibrance', label: 'Loud colour', params: { amount: 60 } },
    {
      type: 'blend', label: 'Outlines', params: { mode: 'multiply', swap: true },
      wired: { background: { type: 'difference-of-gaussians', params: { style: 'ink', sigma: 3, gain: 5 } } },
    },
    { type: 'cmyk-misregistration', params: { amount: 3 } },
    { type: 'halftone', params: { inks: 'cmyk', size: 16, gain: 0.7, opacity: 0.75 } },
    {
      type: 'blend', label: 'Paper', params: { mode: 'multiply', swap: true },
      wired: { background: { type: 'solid', label: 'Newsprint', params: { color: '#fbf1d9' } } },
    },
  ]),
];
