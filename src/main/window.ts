import { EventEmitter } from 'node:events';
import { fileURLToPath } from 'node:url';
import { BrowserWindow, dialog, screen } from 'electron';
import { z } from 'zod';
import type { Service } from '../service/index.ts';
import { APP_URL } from './app-scheme.ts';
import { reloadAfterCrashes } from './crash-recovery.ts';
import { boundsOnScreen, MINIMUM_SIZE, placeSchema, type WindowPlace } from './window-place.ts';

const PRELOAD = fileURLToPath(new URL('../preload/index.cjs', import.meta.url));

/** macOS reports a move many times over while the window is dragged. */
const REST_MILLISECONDS = 400;

const [WAIT, LEAVE] = [0, 1];

/** Tintype's one window, which can be closed and made again while the app runs. */
export class MainWindow {
  #window: BrowserWindow | undefined;
  #place: WindowPlace | undefined;
  #settings: Pick<Service, 'call'> | undefined;
  readonly #events = new EventEmitter<{ closed: []; 'kept-open': [] }>();

  get current(): BrowserWindow | undefined {
    return this.#window;
  }

  /** Brings the window to the front, making it if it has been closed. */
  show(): BrowserWindow {
    const window = (this.#window ??= this.#create());
    if (window.isMinimized()) window.restore();
    window.show();
    return window;
  }

  onClosed(listener: () => void): void {
    this.#events.on('closed', listener);
  }

  /** The user has called off closing it, and with that any quit. */
  onKeptOpen(listener: () => void): void {
    this.#events.on('kept-open', listener);
  }

  /** Reads where the window last was, and from now on notes where it goes. */
  async keepPlaceIn(service: Pick<Service, 'call'>): Promise<void> {
    const stored = z.object({ value: z.object({ window: placeSchema }) });
    this.#place = stored.safeParse(await service.call('settings.read', undefined)).data?.value
      .window;
    this.#settings = service;
  }

  #create(): BrowserWindow {
    const displays = screen.getAllDisplays().map(({ workArea }) => workArea);
    const window = new BrowserWindow({
      ...boundsOnScreen(this.#place?.bounds, screen.getPrimaryDisplay().workArea, displays),
      // On macOS, `fullscreen: false` would turn the green button off.
      ...(this.#place?.fullScreen && { fullscreen: true }),
      minWidth: MINIMUM_SIZE.width,
      minHeight: MINIMUM_SIZE.height,
      titleBarStyle: 'hiddenInset',
      backgroundColor: '#161616',
      webPreferences: {
        preload: PRELOAD,
        sandbox: true,
        contextIsolation: true,
        nodeIntegration: false,
      },
    });
    if (this.#place?.maximized) window.maximize();
    this.#followPlace(window);
    reloadAfterCrashes(window);
    askBeforeUnloading(window, () => this.#events.emit('kept-open'));
    window.on('closed', () => {
      this.#window = undefined;
      this.#events.emit('closed');
    });
    window.webContents.on('will-frame-navigate', (event) => {
      // A reload is the only navigation that the page needs.
      if (event.url !== APP_URL) event.preventDefault();
    });
    window.webContents.setWindowOpenHandler(() => ({ action: 'deny' }));
    window.loadURL(APP_URL).catch(console.error);
    return window;
  }

  #followPlace(window: BrowserWindow): void {
    let timer: NodeJS.Timeout | undefined;
    const note = (): void => {
      clearTimeout(timer);
      if (window.isDestroyed()) return;
      this.#place = {
        bounds: window.getNormalBounds(),
        maximized: window.isMaximized(),
        fullScreen: window.isFullScreen(),
      };
      void this.#settings?.call('settings.write', { window: this.#place });
    };
    const noteAtRest = (): void => {
      clearTimeout(timer);
      timer = setTimeout(note, REST_MILLISECONDS);
    };
    window.on('move', noteAtRest).on('resize', noteAtRest).on('close', note);
  }
}

/** Where a browser asks before it leaves a page that objects, Electron stays and says nothing. */
function askBeforeUnloading(window: BrowserWindow, onKeptOpen: () => void): void {
  window.webContents.on('will-prevent-unload', (event) => {
    const response = dialog.showMessageBoxSync(window, {
      type: 'warning',
      message: 'Some edits have not been kept yet.',
      detail: 'If you leave now, they may be lost.',
      buttons: ['Wait', 'Leave'],
      defaultId: WAIT,
      cancelId: WAIT,
    });
    // What this prevents is the page's objection.
    if (response === LEAVE) event.preventDefault();
    else onKeptOpen();
  });
}
