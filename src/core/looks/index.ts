import { COLOR_LOOKS } from './color-looks.ts';
import type { Look } from './define-look.ts';
import { EFFECT_LOOKS } from './effect-looks.ts';
import { MONOCHROME_LOOKS } from './monochrome-looks.ts';

export const LOOKS: readonly Look[] = [...COLOR_LOOKS, ...MONOCHROME_LOOKS, ...EFFECT_LOOKS];

/** By name or title, in any case, and with either spelling of colour. */
export function findLook(name: string): Look | undefined {
  const wanted = name.trim().toLowerCase().replaceAll(/\s+/g, '-').replace('color', 'colour');
  return LOOKS.find((look) => look.name === wanted);
}
