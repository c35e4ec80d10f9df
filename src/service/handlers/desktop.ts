import type { Context, Handlers } from '../context.ts';
import { isInternalFile } from '../storage/unsaved-stacks.ts';

export function desktopHandlers({ host }: Context): Handlers<'desktop'> {
  return {
    'desktop.showMenus': (bar) => host.desktop?.showMenus(bar),
    'desktop.clearRecent': () => host.desktop?.clearRecent(),

    'desktop.showFile'({ path }) {
      // The copy that is kept of a pasted picture is no file of the user's.
      host.desktop?.showFile(path !== undefined && isInternalFile(host, path) ? undefined : path);
    },
  };
}
