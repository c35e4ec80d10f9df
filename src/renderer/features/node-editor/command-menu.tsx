import { ContextMenu } from 'radix-ui';
import { useRef } from 'react';
import type { ReactElement, ReactNode } from 'react';
import type { Point } from '../../../core/geometry.ts';
import { isEnabled, runCommand } from '../../state/commands/command.ts';
import { keysOf } from '../../state/commands/keyboard.ts';
import styles from '../../base/controls/menu.module.css';
import * as commands from '../graph/commands.ts';
import type { GraphCommand } from '../graph/commands.ts';
import { selectedNodes } from '../graph/editing.ts';
import { graphElement } from './store.ts';

type Sections = readonly (readonly GraphCommand[])[];

const NODE_MENU: Sections = [
  [commands.view, commands.makeOutput, commands.bypass, commands.rename, commands.frames],
  [commands.add, commands.wire, commands.detach],
  [commands.cut, commands.copy, commands.duplicate, commands.remove],
];
const WIRE_MENU: Sections = [[commands.removeWire]];
const SPACE_MENU: Sections = [
  [commands.add, commands.paste, commands.selectAll],
  [commands.tidy, commands.fit],
];

/** Only a stack has frames to show. */
const isOffered = (command: GraphCommand): boolean =>
  command !== commands.frames || isEnabled(command);

function sectionsNow(): Sections {
  const onNothing = isEnabled(commands.removeWire) ? WIRE_MENU : SPACE_MENU;
  return selectedNodes().length > 0 ? NODE_MENU : onNothing;
}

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
      {section.filter(isOffered).map((command) => (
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

interface GraphMenuProps {
  /** Adds a node at the point of the window where the menu was opened on empty space. */
  readonly onAddAt: (point: Point) => void;
  readonly children: ReactElement;
}

export function GraphMenu({ onAddAt, children }: GraphMenuProps): ReactNode {
  function run(command: GraphCommand, at: Point): void {
    if (command === commands.add && selectedNodes().length === 0) onAddAt(at);
    else void runCommand(command);
  }
  return (
    <CommandMenu sections={sectionsNow} onRun={run}>
      {children}
    </CommandMenu>
  );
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
