import type { AppEvents } from '../../../core/api/app.ts';
import { showError } from '../../base/controls/toast-store.ts';
import { host } from '../../base/host/client.ts';
import { runCommand } from '../../state/commands/command.ts';
import { isDialogOpen, isTyping } from '../../state/commands/keyboard.ts';
import { isEchoOf } from '../../state/commands/shortcut.ts';
import { refreshRecent, useRecent } from '../../state/opening/recent-files.ts';
import { usePhotos } from '../../state/photos/store.ts';
import { currentMenus, findCommand } from './registry.ts';

const SETTLE_MILLISECONDS = 100;

async function obey(
  { command: id, byShortcut }: AppEvents['app.command'],
  lastPress: KeyboardEvent | undefined,
): Promise<void> {
  // A window that was opened for a recent file has not had the list yet.
  if (!findCommand(id)) await refreshRecent();
  const command = findCommand(id);
  if (!command || isDialogOpen()) return;
  // The page has seen that key, and has already run the command or left the key to a field.
  const shortcut = byShortcut && command.shortcut;
  if (shortcut && lastPress && isEchoOf(lastPress, shortcut, performance.now())) return;
  await runCommand(command);
}

/** Keeps the native menus in step with the registry, and runs what is chosen in them. */
export function serveHostMenu(): void {
  if (host.name !== 'electron') return;
  let sent = '';
  let lastPress: KeyboardEvent | undefined;
  let timer: ReturnType<typeof setTimeout> | undefined;

  function send(): void {
    timer = undefined;
    const bar = { menus: currentMenus(), typing: isTyping() };
    const text = JSON.stringify(bar);
    if (text !== sent) host.call('desktop.showMenus', bar).catch(showError);
    sent = text;
  }

  const sendSoon = (): void => void (timer ??= setTimeout(send, SETTLE_MILLISECONDS));
  // A command may read any store, and what it reads shows in the window: so that is watched.
  new MutationObserver(sendSoon).observe(document.body, {
    subtree: true,
    childList: true,
    attributeFilter: ['disabled', 'aria-pressed', 'aria-checked', 'data-settled'],
  });
  for (const event of ['focusin', 'focusout', 'keyup', 'pointerup'])
    window.addEventListener(event, sendSoon);
  window.addEventListener('keydown', (event) => (lastPress = event), { capture: true });
  usePhotos.subscribe(sendSoon);
  useRecent.subscribe(sendSoon);
  host.on('app.command', (choice) => void obey(choice, lastPress).then(sendSoon));
}
