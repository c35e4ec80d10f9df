import { CircleAlert, CircleCheck, Hourglass, TriangleAlert, X } from 'lucide-react';
import type { ReactNode } from 'react';
import { Button, IconButton } from './button.tsx';
import { Progress } from './progress.tsx';
import { dismissToast, useToasts } from './toast-store.ts';
import styles from './toasts.module.css';

const ICONS = { success: CircleCheck, warning: TriangleAlert, error: CircleAlert, work: Hourglass };

/** Older ones wait behind these, so that a folder of bad files cannot fill the window. */
const MOST_SHOWN = 5;

/** Dismissing a message is no click away from the dialog that it came up beside. */
export function isOnToast(target: EventTarget | null): boolean {
  return target instanceof Element && target.closest(`.${styles.toast}`) !== null;
}

export function Toasts(): ReactNode {
  const toasts = useToasts((state) => state.toasts);
  return (
    <section className={styles.toasts} aria-label="Messages" aria-live="polite">
      {[...toasts].slice(-MOST_SHOWN).map(([key, { kind, message, fraction, action }]) => {
        const Icon = ICONS[kind];
        return (
          <div key={key} className={styles.toast} data-kind={kind}>
            <Icon />
            <div className={styles.body}>
              <p role={kind === 'error' ? 'alert' : 'status'}>{message}</p>
              {fraction !== undefined && <Progress label={message} fraction={fraction} />}
            </div>
            {action && <Button onClick={action.run}>{action.label}</Button>}
            {kind !== 'work' && (
              <IconButton icon={X} label="Dismiss" onClick={() => dismissToast(key)} />
            )}
          </div>
        );
      })}
    </section>
  );
}
