import type { Context, Handlers } from '../context.ts';
import { isUpload } from '../storage/uploads.ts';

export function desktopHandlers({ grants, host }: Context): Handlers<'desktop'> {
  return {
    'desktop.showMenus': (bar) => host.desktop?.showMenus(bar),
    'desktop.clearRecent': () => host.desktop?.clearRecent(),

    'desktop.showFile'({ path }) {
      if (path !== undefined) grants.checkOpened(path);
      // The copy that is kept of a pasted picture is no file of the user's.
      host.desktop?.showFile(path !== undefined && isUpload(host, path) ? undefined : path);
    },
  };
}
