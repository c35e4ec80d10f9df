import { fileURLToPath } from 'node:url';
import { BrowserWindow, session } from 'electron';
import { APP_URL } from './app-scheme.ts';

const PRELOAD = fileURLToPath(new URL('../preload/index.cjs', import.meta.url));

/** Tintype has one window at most. */
export function currentWindow(): BrowserWindow | undefined {
  return BrowserWindow.getAllWindows()[0];
}

/** Brings the window to the front, making it if it has been closed. */
export function showWindow(): BrowserWindow {
  const window = currentWindow() ?? createWindow();
  if (window.isMinimized()) window.restore();
  window.show();
  return window;
}

export function denyPermissions(): void {
  session.defaultSession.setPermissionRequestHandler((_page, _permission, answer) => answer(false));
  session.defaultSession.setPermissionCheckHandler(() => false);
}

function createWindow(): BrowserWindow {
  const window = new BrowserWindow({
    width: 1440,
    height: 900,
    minWidth: 1024,
    minHeight: 700,
    titleBarStyle: 'hiddenInset',
    backgroundColor: '#161616',
    webPreferences: {
      preload: PRELOAD,
      sandbox: true,
      contextIsolation: true,
      nodeIntegration: false,
    },
  });
  window.webContents.on('will-frame-navigate', (event) => {
    // A reload is the only navigation that the page needs.
    if (event.url !== APP_URL) event.preventDefault();
  });
  window.webContents.setWindowOpenHandler(() => ({ action: 'deny' }));
  window.loadURL(APP_URL).catch(console.error);
  return window;
}
