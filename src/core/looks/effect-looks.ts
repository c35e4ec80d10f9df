import { defineLook } from './define-look.ts';

// prettier-ignore
export const EFFECT_LOOKS = [
  defineLook('Portrait background blur', 'Sharp within an oval, and softer away from it. Drag the oval onto your subject.', [
    {
      type: 'variable-blur', label: 'Background blur', params: { radius: 36 },
      wired: { mask: { type: 'radial-mask', params: { center: [0.5, 0.48], inner: 760, outer: 1400, aspect: 0.75 } } },
    },
    { type: 'vignette', params: { amount: 0.2 } },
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
  defineLook('Soft glow', 'A diffusion filter: light spills gently into the shadows.', [
    {
      type: 'blend', label: 'Diffusion', params: { mode: 'screen', swap: true, opacity: 0.4 },
      wired: { background: { type: 'gaussian-blur', params: { sigma: 28 } } },
    },
    { type: 'curves', params: { master: [[0, 0], [0.35, 0.3], [0.75, 0.73], [1, 1]] } },
    { type: 'vibrance', label: 'Colour', params: { amount: 20 } },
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
