import { session, systemPreferences, type WebContents } from 'electron';
import { APP_URL } from './app-scheme.ts';
import type { MainWindow } from './window.ts';

interface Asker {
  readonly isMainFrame: boolean;
  readonly requestingUrl?: string;
}

/** Our own page may use the camera. Nothing else is granted, to it or to any other. */
export function allowOnlyTheCamera(window: MainWindow): void {
  const isOurPage = (page: WebContents | null, { isMainFrame, requestingUrl }: Asker): boolean =>
    page === window.current?.webContents && isMainFrame && requestingUrl === APP_URL;

  session.defaultSession.setPermissionRequestHandler((page, permission, answer, details) => {
    const wanted = permission === 'media' && 'mediaTypes' in details ? details.mediaTypes : [];
    if (wanted?.join() !== 'video' || !isOurPage(page, details)) answer(false);
    else askTheSystem().then(answer, () => answer(false));
  });
  // Without this, the page is told of no camera's name.
  session.defaultSession.setPermissionCheckHandler(
    (page, permission, _origin, details) =>
      permission === 'media' && details.mediaType === 'video' && isOurPage(page, details),
  );
}

/** macOS asks the user once, and from then on gives the answer in System Settings. */
async function askTheSystem(): Promise<boolean> {
  return process.platform !== 'darwin' || systemPreferences.askForMediaAccess('camera');
}
