import { ContextMenu } from 'radix-ui';
import { useRef, type ReactElement, type ReactNode } from 'react';
import type { Point } from '../../../core/geometry.ts';
import styles from '../../base/controls/menu.module.css';
import { isEnabled } from '../../state/commands/command.ts';
import { keysOf } from '../../state/commands/keyboard.ts';
import type { GraphCommand } from './commands.ts';
import { graphElement } from './store.ts';

type Sections = readonly (readonly GraphCommand[])[];

interface MenuProps {
  /** Asked each time that it opens. */
  readonly sections: () => Sections;
  /** `at` is the point of the window where it was opened. */
  readonly onRun: (command: GraphCommand, at: Point) => void;
  readonly children: ReactElement;
}

type ItemsProps = Pick<MenuProps, 'sections'> & {
  readonly onChoose: (command: GraphCommand) => void;
};

function Items({ sections, onChoose }: ItemsProps): ReactNode {
  return sections().map((section) => (
    <ContextMenu.Group key={section[0]?.id} className={styles.section}>
      {section.map((command) => (
        <ContextMenu.Item
          key={command.id}
          className={styles.item}
          disabled={!isEnabled(command)}
          onSelect={() => onChoose(command)}
        >
          {command.title}
          <kbd>{keysOf(command)}</kbd>
        </ContextMenu.Item>
      ))}
    </ContextMenu.Group>
  ));
}

export function CommandMenu({ sections, onRun, children }: MenuProps): ReactNode {
  const opened = useRef<{ at: Point; chosen?: GraphCommand }>({ at: [0, 0] });

  /** Only once the menu has gone, since some commands take the focus. */
  function runChosen(event: Event): void {
    const { at, chosen } = opened.current;
    event.preventDefault();
    if (document.activeElement === document.body) graphElement()?.focus();
    if (chosen) onRun(chosen, at);
  }

  return (
    <ContextMenu.Root modal={false}>
      <ContextMenu.Trigger
        asChild
        onContextMenu={({ clientX, clientY }) => (opened.current = { at: [clientX, clientY] })}
      >
        {children}
      </ContextMenu.Trigger>
      <ContextMenu.Portal>
        <ContextMenu.Content
          className={styles.menu}
          collisionPadding={8}
          onCloseAutoFocus={runChosen}
        >
          <Items sections={sections} onChoose={(command) => (opened.current.chosen = command)} />
        </ContextMenu.Content>
      </ContextMenu.Portal>
    </ContextMenu.Root>
  );
}
