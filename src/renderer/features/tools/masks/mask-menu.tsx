import { DropdownMenu as Radix } from 'radix-ui';
import type { ReactElement, ReactNode } from 'react';
import menu from '../../../base/controls/menu.module.css';
import { Menu, MenuSection } from '../../../base/controls/menu.tsx';
import { useMaskKinds } from './kinds.ts';
import styles from './masks.module.css';

interface MaskMenuProps {
  readonly trigger: ReactElement;
  readonly title: string;
  readonly onChoose: (type: string) => void;
}

export function MaskMenu({ trigger, title, onChoose }: MaskMenuProps): ReactNode {
  const kinds = useMaskKinds();
  return (
    <Menu trigger={trigger}>
      <MenuSection title={title}>
        {kinds.map(({ type, title: name, icon: Icon }) => (
          <Radix.Item key={type} className={menu.item} onSelect={() => onChoose(type)}>
            <span className={styles.kind}>
              <Icon />
              {name}
            </span>
          </Radix.Item>
        ))}
      </MenuSection>
    </Menu>
  );
}
