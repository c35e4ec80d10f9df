import { host } from '../../base/host/client.ts';
import { isEnabled, runCommand, type Command } from './command.ts';
import { contributions } from './contributions.ts';
import { formatShortcut, matchesShortcut } from './shortcut.ts';

export const IS_MAC: boolean = navigator.userAgent.includes('Macintosh');

/** What a text field does for itself. */
const TEXT_SHORTCUT = /^(Shift\+)?CmdOrCtrl\+[ACVXZ]$/;

const MAC_KEY_NAMES: Readonly<Record<string, string>> = { Backspace: '⌫', Enter: '↩' };

export function keysOf({
  keys,
  shortcut = keys?.[0],
}: Pick<Command, 'keys' | 'shortcut'>): string | undefined {
  const named = (key: string): string => (IS_MAC && MAC_KEY_NAMES[key]) || key;
  return shortcut && formatShortcut(shortcut, IS_MAC).replace(/\w+$/, named);
}

/** A number field with nothing typed in it since its last value leaves Undo to the photo. */
export function isTyping(): boolean {
  return document.activeElement?.matches('input:not([data-settled]), textarea') ?? false;
}

export function isInField(): boolean {
  return document.activeElement?.matches('input, textarea, select') ?? false;
}

export function isDialogOpen(): boolean {
  return document.querySelector('[role="dialog"]') !== null;
}

function isShortcutOf({ shortcut, otherShortcut }: Command, press: KeyboardEvent): boolean {
  const heard = IS_MAC ? [shortcut] : [shortcut, otherShortcut];
  return heard.some((keys) => keys !== undefined && matchesShortcut(keys, press));
}

function belongsToField({ shortcut = '', hold }: Command): boolean {
  if (hold) return isTyping();
  if (!shortcut.includes('CmdOrCtrl')) return isInField();
  return TEXT_SHORTCUT.test(shortcut) && (shortcut.endsWith('Z') ? isTyping() : isInField());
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
      (command) => isShortcutOf(command, event) && !belongsToField(command),
    );
    const command = matching.find(isEnabled);
    // A browser has its own use for most keys. Electron's menus may: ⌘W closes an empty window.
    if (command || (matching.length > 0 && host.name === 'web')) event.preventDefault();
    if (!command) return;
    if (!command.hold) void runCommand(command);
    else if (!event.repeat) holdUntilRelease(command.hold, event.code);
  });
}
