import type { Feature } from '../../state/commands/contributions.ts';
import {
  addMoreFrames,
  blink,
  chooseReference,
  dropFrame,
  includeFrame,
  refocusStack,
  showStack,
  stackChosen,
  stackClip,
  stackSelected,
} from './commands.ts';
import { StackView, followViewAndPhoto } from './stack-view.tsx';
import { WorkStatus } from './work-status.tsx';
import { keepStacksReady } from './working.ts';

export { StackCard } from './stack-card.tsx';

export const stack: Feature = {
  commands: [
    stackSelected,
    stackClip,
    stackChosen,
    showStack,
    addMoreFrames,
    includeFrame,
    chooseReference,
    dropFrame,
    blink,
    refocusStack,
  ],
  views: [{ id: 'stack', title: 'Stack', Component: StackView, withoutPhoto: true }],
  overlays: [WorkStatus],
  listeners: [keepStacksReady, followViewAndPhoto],
};
