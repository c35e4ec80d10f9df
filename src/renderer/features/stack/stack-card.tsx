import { Layers } from 'lucide-react';
import type { ReactNode } from 'react';
import { framesOf, settingsOf } from '../../../core/graph/stack-frames.ts';
import { stackOf } from '../../../core/editing/stacked-photo.ts';
import { GOALS, goalOf } from '../../../core/stack/goals.ts';
import { CommandButton } from '../../state/commands/command-button.tsx';
import { useCurrentPhoto } from '../../state/photos/store.ts';
import { showStack } from './commands.ts';
import { summaryOf } from './frame-status.ts';
import { MODE_TITLES } from './options.tsx';
import styles from './stack.module.css';

/** Heads the list of adjustments of a stacked photo. The stack is the photo, and no adjustment. */
export function StackCard(): ReactNode {
  const document = useCurrentPhoto(({ history }) => history.present.document);
  const stack = document && stackOf(document);
  if (!stack) return null;
  const { mode } = settingsOf(stack);
  const goal = goalOf(mode);
  return (
    <section className={styles.card} role="group" aria-label="Stack">
      <Layers />
      <h2>{goal ? GOALS[goal].title : MODE_TITLES[mode]}</h2>
      <p>Stacked from {summaryOf(framesOf(document, stack))}</p>
      <CommandButton command={showStack}>Change…</CommandButton>
    </section>
  );
}
