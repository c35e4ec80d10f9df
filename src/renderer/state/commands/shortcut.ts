export interface KeyPress {
  readonly key: string;
  readonly code: string;
  readonly metaKey: boolean;
  readonly ctrlKey: boolean;
  readonly altKey: boolean;
  readonly shiftKey: boolean;
}

/** Longer than the main process takes to pass on a key that the page did not use. */
const ECHO_MILLISECONDS = 1000;

const MAC_SYMBOLS: Readonly<Record<string, string>> = { Alt: '⌥', Shift: '⇧', CmdOrCtrl: '⌘' };

/** The Latin letter or digit on the key, where Option or the layout makes it type something else. */
function keysOf({ key, code, altKey }: KeyPress): string[] {
  const typed = key === '+' ? '=' : key.toUpperCase();
  const digit = /^Digit(\d)$/.exec(code)?.[1];
  const letter = altKey || /\P{ASCII}/u.test(key) ? /^Key(\w)$/.exec(code)?.[1] : undefined;
  return [typed, digit ?? letter ?? typed];
}

export function matchesShortcut(shortcut: string, press: KeyPress): boolean {
  const parts = shortcut.split('+');
  const key = parts.at(-1)?.toUpperCase() ?? '';
  // Some layouts need Shift or Option to type a symbol at all.
  const isSymbol = /^\W$/.test(key);
  const agrees = (name: string, down: boolean): boolean =>
    parts.includes(name) ? down : !down || isSymbol;
  return (
    keysOf(press).includes(key) &&
    parts.includes('CmdOrCtrl') === (press.metaKey || press.ctrlKey) &&
    agrees('Shift', press.shiftKey) &&
    agrees('Alt', press.altKey)
  );
}

/** Whether a native menu's shortcut, arriving `now`, stands for a press that the page has had. */
export function isEchoOf(
  press: KeyPress & { readonly timeStamp: number },
  shortcut: string,
  now: number,
): boolean {
  return now - press.timeStamp <= ECHO_MILLISECONDS && matchesShortcut(shortcut, press);
}

export function formatShortcut(shortcut: string, mac: boolean): string {
  const parts = shortcut.split('+').map((part) => (part === '=' ? '+' : part));
  return mac
    ? parts.map((part) => MAC_SYMBOLS[part] ?? part).join('')
    : [
        ...(parts.includes('CmdOrCtrl') ? ['Ctrl'] : []),
        ...parts.filter((part) => part !== 'CmdOrCtrl'),
      ].join(' ');
}
