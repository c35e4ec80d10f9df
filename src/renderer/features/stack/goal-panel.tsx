import {
  Aperture,
  ChevronRight,
  Focus,
  MoonStar,
  Sparkles,
  SunMedium,
  UserRoundX,
  type LucideIcon,
} from 'lucide-react';
import { RadioGroup } from 'radix-ui';
import type { ReactNode } from 'react';
import type { GraphNode } from '../../../core/document/schema.ts';
import { settingsOf } from '../../../core/graph/stack-frames.ts';
import { GOAL_NAMES, goalOf, GOALS, type GoalName } from '../../../core/stack/goals.ts';
import { Button } from '../../base/controls/button.tsx';
import { runCommand } from '../../state/commands/command.ts';
import { showView } from '../../state/layout.ts';
import { useCurrentPhoto } from '../../state/photos/store.ts';
import { refocusStack } from './commands.ts';
import { setMode } from './editing.ts';
import { StackOptions } from './options.tsx';
import styles from './stack.module.css';
import { setStartingAnother, useStack } from './store.ts';

export const GOAL_ICONS: Readonly<Record<GoalName, LucideIcon>> = {
  people: UserRoundX,
  noise: Sparkles,
  hdr: SunMedium,
  focus: Focus,
  trails: MoonStar,
};

function Goals({ chosen }: { readonly chosen: GoalName | undefined }): ReactNode {
  const photoId = useCurrentPhoto(({ id }) => id) ?? '';
  const suggestion = useStack(({ suggestions }) => suggestions.get(photoId));
  function choose(name: string): void {
    const { title, modes } = GOALS[name as GoalName];
    setMode(title, modes[0]);
  }
  return (
    <RadioGroup.Root
      className={styles.goals}
      aria-label="Goal"
      value={chosen ?? ''}
      onValueChange={choose}
    >
      {GOAL_NAMES.map((name) => {
        const Icon = GOAL_ICONS[name];
        const { title, description } = GOALS[name];
        const reason = suggestion?.goal === name ? suggestion.reason : undefined;
        return (
          <RadioGroup.Item
            key={name}
            value={name}
            aria-label={title}
            aria-description={reason ? `Suggested. ${reason} ${description}` : description}
          >
            <Icon />
            <strong>{title}</strong>
            {reason && <mark>Suggested</mark>}
            <small>{description}</small>
          </RadioGroup.Item>
        );
      })}
      {suggestion && (
        <p className={styles.reason}>
          {GOALS[suggestion.goal].title} is suggested. {suggestion.reason}
        </p>
      )}
    </RadioGroup.Root>
  );
}

export function GoalPanel({ stack }: { readonly stack: GraphNode }): ReactNode {
  const { mode } = settingsOf(stack);
  return (
    <section className={styles.goalPanel} aria-label="Stack">
      <header className={styles.bar}>
        <h2>Goal</h2>
        <Button variant="quiet" onClick={() => setStartingAnother(true)}>
          New stack
        </Button>
      </header>
      <div className={styles.scroller}>
        <Goals chosen={goalOf(mode)} />
        <details
          className={styles.options}
          onToggle={({ currentTarget }) => currentTarget.scrollIntoView({ block: 'nearest' })}
        >
          <summary>
            <ChevronRight />
            Options
          </summary>
          <StackOptions stack={stack} />
        </details>
      </div>
      <footer>
        {mode === 'focus' && (
          <Button onClick={() => runCommand(refocusStack)}>
            <Aperture />
            {refocusStack.title}
          </Button>
        )}
        <Button variant="primary" onClick={() => showView('edit')}>
          Edit the result
        </Button>
      </footer>
    </section>
  );
}
