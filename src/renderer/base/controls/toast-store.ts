import { create } from 'zustand';
import { messageOf } from '../../../core/errors.ts';

export interface Toast {
  /** Errors and warnings stay until they are dismissed, and work until it ends. */
  readonly kind: 'success' | 'warning' | 'error' | 'work';
  readonly message: string;
  /** It only answers what the user has just tried, so it goes by itself, as a success does. */
  readonly isPassing?: boolean;
  readonly fraction?: number;
  readonly action?: { readonly label: string; readonly run: () => void };
}

const PASSING_MILLISECONDS = 6000;

export const useToasts = create<{ readonly toasts: ReadonlyMap<string, Toast> }>(() => ({
  toasts: new Map(),
}));

/** Replaces the toast with the same key, so that a repeated message shows once. */
export function showToast(toast: Toast, key: string = toast.message): void {
  useToasts.setState(({ toasts }) => ({ toasts: new Map(toasts).set(key, toast) }));
  if (toast.kind !== 'success' && !toast.isPassing) return;
  setTimeout(() => {
    if (useToasts.getState().toasts.get(key) === toast) dismissToast(key);
  }, PASSING_MILLISECONDS);
}

export function dismissToast(key: string): void {
  const toasts = new Map(useToasts.getState().toasts);
  if (toasts.delete(key)) useToasts.setState({ toasts });
}

export function showError(error: unknown, key?: string): void {
  showToast({ kind: 'error', message: messageOf(error) }, key);
}

/** For what is done without asking first, since its message can take it back. */
export function showUndoable(
  message: string,
  undo: () => Promise<unknown> | void,
  key = message,
): void {
  function run(): void {
    dismissToast(key);
    Promise.resolve(undo()).catch(showError);
  }
  showToast({ kind: 'warning', message, action: { label: 'Undo', run } }, key);
}

/** Runs long work under one toast, which `show` puts up or updates, with a button that aborts it. */
export function withProgress<Result>(
  stopLabel: string,
  work: (signal: AbortSignal, show: (message: string, fraction: number) => void) => Promise<Result>,
): Promise<Result> {
  const key = crypto.randomUUID();
  const stopping = new AbortController();
  const action = { label: stopLabel, run: () => stopping.abort() };
  return work(stopping.signal, (message, fraction) =>
    showToast({ kind: 'work', message, fraction, action }, key),
  ).finally(() => dismissToast(key));
}
