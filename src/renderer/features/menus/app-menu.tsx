import { Check, ChevronRight, Menu as MenuIcon } from 'lucide-react';
import { DropdownMenu as Radix } from 'radix-ui';
import type { ReactNode } from 'react';
import type { MenuItemModel, MenuModel } from '../../../core/api/menus.ts';
import { IconButton } from '../../base/controls/button.tsx';
import { MenuSection } from '../../base/controls/menu.tsx';
import menu from '../../base/controls/menu.module.css';
import styles from './app-menu.module.css';
import { runCommand } from '../../state/commands/command.ts';
import { keysOf } from '../../state/commands/keyboard.ts';
import { currentMenus, findCommand } from './registry.ts';
import shared from '../../base/theme/shared.module.css';

const ITEM = `${menu.item} ${styles.item}`;

function Item({ item }: { readonly item: MenuItemModel }): ReactNode {
  const { id, title, enabled, checked } = item;
  const keys = keysOf(item);

  function choose(): void {
    const command = findCommand(id);
    // Once the menu has closed and given back the focus, which a dialog will want to take.
    if (command) setTimeout(() => void runCommand(command));
  }

  return (
    <Radix.Item
      className={ITEM}
      disabled={!enabled}
      onSelect={choose}
      {...(checked !== undefined && { role: 'menuitemcheckbox', 'aria-checked': checked })}
    >
      {checked && <Check className={styles.tick} />}
      <span className={shared.truncated}>{title}</span>
      {keys && <kbd>{keys}</kbd>}
    </Radix.Item>
  );
}

function Submenu({ title, groups }: MenuModel): ReactNode {
  return (
    <Radix.Sub>
      <Radix.SubTrigger className={ITEM}>
        <span className={shared.truncated}>{title}</span>
        <ChevronRight />
      </Radix.SubTrigger>
      <Radix.Portal>
        <Radix.SubContent
          className={menu.menu}
          sideOffset={6}
          alignOffset={-4}
          collisionPadding={8}
        >
          {groups.map((entries, index) => (
            <MenuSection key={index}>
              {entries.map((entry) =>
                'groups' in entry ? (
                  <Submenu key={entry.title} {...entry} />
                ) : (
                  <Item key={entry.id} item={entry} />
                ),
              )}
            </MenuSection>
          ))}
        </Radix.SubContent>
      </Radix.Portal>
    </Radix.Sub>
  );
}

/** Mounted at each opening, and so reads the commands as they are then. */
function Menus(): ReactNode {
  return currentMenus().map((model) => <Submenu key={model.title} {...model} />);
}

/** Stands in for the menu bar in a browser. */
export function AppMenu(): ReactNode {
  return (
    <Radix.Root modal={false}>
      <Radix.Trigger asChild>
        <IconButton icon={MenuIcon} label="Menu" />
      </Radix.Trigger>
      <Radix.Portal>
        <Radix.Content className={menu.menu} align="start" sideOffset={4} collisionPadding={8}>
          <Menus />
        </Radix.Content>
      </Radix.Portal>
    </Radix.Root>
  );
}
