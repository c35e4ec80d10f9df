import { contributions } from '../feature.ts';
import { isEnabled, runCommand } from './command.ts';
import type { Command } from './command.ts';
import { formatShortcut, matchesShortcut } from './shortcut.ts';

export const IS_MAC: boolean = navigator.userAgent.includes('Macintosh');

/** What a text field does for itself. */
const TEXT_SHORTCUT = /^(Shift\+)?CmdOrCtrl\+[ACVXZ]$/;

export function keysOf({ shortcut }: Command): string | undefined {
  return shortcut && formatShortcut(shortcut, IS_MAC);
}

/** A number field with nothing typed in it since its last value leaves Undo to the photo. */
export function isTyping(): boolean {
  return document.activeElement?.matches('input:not([data-settled]), textarea') ?? false;
}

export function isDialogOpen(): boolean {
  return document.querySelector('[role="dialog"]') !== null;
}

function belongsToField({ shortcut = '', hold }: Command): boolean {
  if (hold) return isTyping();
  const inField = document.activeElement?.matches('input, textarea, select') ?? false;
  if (!shortcut.includes('CmdOrCtrl')) return inField;
  return TEXT_SHORTCUT.test(shortcut) && (shortcut.endsWith('Z') ? isTyping() : inField);
}

function holdUntilRelease(hold: (held: boolean) => void, code: string): void {
  const held = new AbortController();
  const { signal } = held;
  signal.addEventListener('abort', () => hold(false));
  window.addEventListener('keyup', (event) => event.code === code && held.abort(), { signal });
  window.addEventListener('blur', () => held.abort(), { signal });
  hold(true);
}

export function listenForShortcuts(): void {
  window.addEventListener('keydown', (event) => {
    if (event.defaultPrevented || isDialogOpen()) return;
    const matching = contributions('commands').filter(
      (command) =>
        command.shortcut && matchesShortcut(command.shortcut, event) && !belongsToField(command),
    );
    // This also keeps a native menu from running the command a second time.
    if (matching.length > 0) event.preventDefault();
    const command = matching.find(isEnabled);
    if (!command) return;
    if (!command.hold) void runCommand(command);
    else if (!event.repeat) holdUntilRelease(command.hold, event.code);
  });
}
