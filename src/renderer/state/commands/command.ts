import { endGesture } from '../../base/controls/gesture.ts';
import { showError } from '../../base/controls/toast-store.ts';

export const MENUS = ['File', 'Edit', 'Adjust', 'View'] as const;
export type MenuName = (typeof MENUS)[number];

/** One thing the user can do, whether by menu, shortcut, palette or button. */
export interface Command {
  /** Also what the host's menus send. */
  readonly id: string;
  readonly title: string;
  readonly menu: MenuName;
  /** A feature's commands stand together in their menu; those of each named group stand apart. */
  readonly group?: string;
  /** The title of a submenu to stand in. */
  readonly submenu?: string;
  /** The title is a file's name, and is never restyled. */
  readonly isName?: boolean;
  /** Written as Electron writes accelerators: `Shift+CmdOrCtrl+Z`. */
  readonly shortcut?: string;
  /** One more that is usual away from a Mac. It is heard only there, and shown nowhere. */
  readonly otherShortcut?: string;
  /** Keys that its own panel listens for, while that has the focus. The first is shown. */
  readonly keys?: readonly string[];
  /** Follows the title, to say what the command would act on now. */
  readonly detail?: () => string | undefined;
  readonly enabled?: () => boolean;
  /** Makes it a switch, which menus show with a tick. */
  readonly checked?: () => boolean;
  /** A drag goes on through it, as through those of the View menu. Any other ends the drag first. */
  readonly duringGesture?: boolean;
  /** A failure is shown to the user. */
  readonly run: () => void | Promise<void>;
  /** Makes the shortcut one to hold: told of its press and its release, in place of `run`. */
  readonly hold?: (held: boolean) => void;
}

export type Action = Pick<Command, 'enabled' | 'run'>;

export function isEnabled(command: Command): boolean {
  return command.enabled?.() ?? true;
}

export function titleOf({ title, detail }: Command): string {
  return [title, detail?.()].filter(Boolean).join(' ');
}

export async function runCommand(command: Command): Promise<void> {
  try {
    if (!(command.duringGesture ?? command.menu === 'View')) endGesture();
    if (isEnabled(command)) await command.run();
  } catch (error) {
    showError(error);
  }
}

/** For a command that acts on what `find` gives, and is enabled while that `suits` it. */
export function actingOn<Subject>(
  find: () => Subject | undefined,
  act: (subject: Subject) => void | Promise<void>,
  suits: (subject: Subject) => boolean = () => true,
): Action {
  return {
    enabled: () => [find()].some((subject) => subject !== undefined && suits(subject)),
    run() {
      const subject = find();
      return subject === undefined ? undefined : act(subject);
    },
  };
}
