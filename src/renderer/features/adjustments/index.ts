import type { Feature } from '../../state/commands/contributions.ts';
import { ADD_COMMANDS } from './add-commands.ts';
import { AdjustmentsPanel } from './adjustments-panel.tsx';
import { autoLight } from './auto-light.ts';

export { addToPhoto, ADJUSTMENTS } from './add-commands.ts';
export { cardHolding, cardsOf } from './cards.ts';

export const adjustments: Feature = {
  commands: [autoLight, ...ADD_COMMANDS],
  panels: [{ side: 'right', Component: AdjustmentsPanel }],
};
