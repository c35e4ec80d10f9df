import { Tooltip as Radix } from 'radix-ui';
import type { ReactElement, ReactNode } from 'react';
import { letEscapeThrough } from './escape.ts';
import styles from './tooltip.module.css';

interface TooltipProps {
  readonly label: string;
  /** A shortcut, as people read it. */
  readonly keys?: string;
  readonly children: ReactElement;
}

export function Tooltip({ label, keys, children }: TooltipProps): ReactNode {
  return (
    <Radix.Root disableHoverableContent>
      <Radix.Trigger asChild>{children}</Radix.Trigger>
      <Radix.Portal>
        <Radix.Content
          className={styles.tooltip}
          sideOffset={6}
          collisionPadding={8}
          onEscapeKeyDown={letEscapeThrough}
        >
          {label}
          {keys && <kbd>{keys}</kbd>}
        </Radix.Content>
      </Radix.Portal>
    </Radix.Root>
  );
}
