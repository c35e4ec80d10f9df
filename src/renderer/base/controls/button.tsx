import type { LucideIcon } from 'lucide-react';
import type { ComponentProps, ReactNode } from 'react';
import styles from './button.module.css';
import { Tooltip } from './tooltip.tsx';

type NativeProps = Omit<ComponentProps<'button'>, 'className'>;

interface ButtonProps extends NativeProps {
  readonly variant?: 'primary' | 'quiet';
}

export function Button({ variant, ...props }: ButtonProps): ReactNode {
  return <button type="button" {...props} className={styles.button} data-variant={variant} />;
}

interface IconButtonProps extends NativeProps {
  readonly icon: LucideIcon;
  /** Both the tooltip and the accessible name. */
  readonly label: string;
  readonly keys?: string;
}

export function IconButton({ icon: Icon, label, keys, ...props }: IconButtonProps): ReactNode {
  return (
    <Tooltip label={label} keys={keys}>
      <button type="button" aria-label={label} {...props} className={styles.icon}>
        <Icon />
      </button>
    </Tooltip>
  );
}
