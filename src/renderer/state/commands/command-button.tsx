import type { LucideIcon } from 'lucide-react';
import type { ReactNode } from 'react';
import { Button, IconButton } from '../../base/controls/button.tsx';
import { MenuItem } from '../../base/controls/menu.tsx';
import { Tooltip } from '../../base/controls/tooltip.tsx';
import { usePhotos } from '../photos/store.ts';
import { isEnabled, runCommand, titleOf, type Command } from './command.ts';
import { keysOf } from './keyboard.ts';

interface CommandButtonProps {
  readonly command: Command;
  /** Shown alone, in place of text. */
  readonly icon?: LucideIcon;
  readonly variant?: 'primary' | 'quiet';
  readonly pressed?: boolean;
  readonly children?: ReactNode;
}

/** Its title and whether it is enabled are read again whenever the open photos change. */
export function CommandButton(props: CommandButtonProps): ReactNode {
  const { command, icon, variant, pressed, children } = props;
  const title = usePhotos(() => titleOf(command));
  const enabled = usePhotos(() => isEnabled(command));
  const keys = keysOf(command);
  const button = {
    disabled: !enabled,
    'aria-pressed': pressed,
    onClick: () => runCommand(command),
  };
  if (icon) return <IconButton icon={icon} label={title} keys={keys} {...button} />;
  return (
    <Tooltip label={title} keys={keys}>
      <Button variant={variant} {...button}>
        {children ?? title}
      </Button>
    </Tooltip>
  );
}

export function CommandMenuItem({ command }: { readonly command: Command }): ReactNode {
  return (
    <MenuItem
      label={titleOf(command)}
      keys={keysOf(command)}
      disabled={!isEnabled(command)}
      onSelect={() => runCommand(command)}
    />
  );
}
