import type { Look } from './define-look.ts';
import { LANDSCAPE_LOOKS } from './landscape-looks.ts';
import { MONOCHROME_LOOKS } from './monochrome-looks.ts';
import { MOOD_LOOKS } from './mood-looks.ts';
import { NOVELTY_LOOKS } from './novelty-looks.ts';
import { PORTRAIT_LOOKS } from './portrait-looks.ts';

export interface LookGroup {
  readonly title: string;
  readonly looks: readonly Look[];
}

/** From the most restrained to the least. */
export const LOOK_GROUPS: readonly LookGroup[] = [
  { title: 'Portrait looks', looks: PORTRAIT_LOOKS },
  { title: 'Landscape looks', looks: LANDSCAPE_LOOKS },
  { title: 'Black and white looks', looks: MONOCHROME_LOOKS },
  { title: 'Mood looks', looks: MOOD_LOOKS },
  { title: 'Novelty looks', looks: NOVELTY_LOOKS },
];

export const LOOKS: readonly Look[] = LOOK_GROUPS.flatMap(({ looks }) => looks);

/** By name or title, in any case, and with either spelling of colour. */
export function findLook(name: string): Look | undefined {
  const wanted = name.trim().toLowerCase().replaceAll(/\s+/g, '-').replace('color', 'colour');
  return LOOKS.find((look) => look.name === wanted);
}
