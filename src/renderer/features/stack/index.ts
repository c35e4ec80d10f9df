import type { Feature } from '../../state/commands/contributions.ts';
import { stacking } from './aligning.ts';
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
  slowNodes: [stacking],
  listeners: [followViewAndPhoto],
};
