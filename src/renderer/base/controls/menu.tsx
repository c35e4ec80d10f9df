import type { LucideIcon } from 'lucide-react';
import { DropdownMenu as Radix } from 'radix-ui';
import type { ReactElement, ReactNode } from 'react';
import styles from './menu.module.css';

interface MenuProps {
  readonly trigger: ReactElement;
  readonly children: ReactNode;
}

export function Menu({ trigger, children }: MenuProps): ReactNode {
  return (
    <Radix.Root modal={false}>
      <Radix.Trigger asChild>{trigger}</Radix.Trigger>
      <Radix.Portal>
        <Radix.Content className={styles.menu} align="end" sideOffset={4} collisionPadding={8}>
          {children}
        </Radix.Content>
      </Radix.Portal>
    </Radix.Root>
  );
}

interface MenuSectionProps {
  readonly title?: string;
  readonly children: ReactNode;
}

export function MenuSection({ title, children }: MenuSectionProps): ReactNode {
  return (
    <Radix.Group className={styles.section} aria-label={title}>
      {title && <Radix.Label className={styles.heading}>{title}</Radix.Label>}
      {children}
    </Radix.Group>
  );
}

interface MenuItemProps {
  readonly icon?: LucideIcon;
  readonly label: string;
  readonly keys?: string;
  readonly disabled?: boolean;
  readonly onSelect: () => void;
}

export function MenuItem({
  icon: Icon,
  label,
  keys,
  disabled,
  onSelect,
}: MenuItemProps): ReactNode {
  return (
    <Radix.Item className={styles.item} disabled={disabled} onSelect={onSelect}>
      {Icon && <Icon className={styles.icon} />}
      {label}
      {keys && <kbd>{keys}</kbd>}
    </Radix.Item>
  );
}
