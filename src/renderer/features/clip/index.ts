import type { Feature } from '../../state/commands/contributions.ts';
import { nextFrame, playOrPause, previousFrame, Scrubber } from './scrubber.tsx';

export const clip: Feature = {
  commands: [playOrPause, previousFrame, nextFrame],
  canvasBars: [Scrubber],
};
