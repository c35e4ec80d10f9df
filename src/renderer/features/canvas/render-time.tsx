import type { ReactNode } from 'react';
import { useLastFrame } from '../../state/canvas/store.ts';

/** A figure space is as wide as a digit, so the status bar holds still as the time changes. */
const FIGURE_SPACE = '\u2007';

export function RenderTime(): ReactNode {
  const time = useLastFrame(({ milliseconds }) => milliseconds?.toFixed(1));
  return (
    time && <span title="Time to render the last frame">{time.padStart(5, FIGURE_SPACE)} ms</span>
  );
}
