import { EventEmitter } from 'node:events';
import { vi } from 'vitest';

type Handler = (event: unknown, ...args: unknown[]) => unknown;

/** As much of Electron as the main process and the preload use, with IPC joining the two. */
export function createElectronStandIn() {
  const ipcHandlers = new Map<string, Handler>();
  const windows: BrowserWindow[] = [];
  const paths = new Map([['pictures', '/Pictures']]);

  const invokeAs = async (sender: unknown, channel: string, ...args: unknown[]) =>
    structuredClone(await ipcHandlers.get(channel)?.(sender, ...structuredClone(args)));

  const ipcRenderer = Object.assign(new EventEmitter(), {
    invoke: (channel: string, ...args: unknown[]) =>
      invokeAs(windows[0]?.asSender(), channel, ...args),
  });

  class BrowserWindow {
    static getAllWindows = () => windows;
    readonly options: Electron.BrowserWindowConstructorOptions;
    readonly webContents = Object.assign(new EventEmitter(), {
      setWindowOpenHandler: vi.fn(),
      send: (channel: string, message: unknown) =>
        ipcRenderer.emit(channel, {}, structuredClone(message)),
    });
    url = '';
    isMinimized = () => false;
    show = vi.fn();
    loadURL = async (url: string) => void (this.url = url);
    asSender = () => ({ sender: this.webContents, senderFrame: { parent: null, url: this.url } });

    constructor(options: Electron.BrowserWindowConstructorOptions) {
      if (!isReady) throw new Error('Cannot create BrowserWindow before app is ready');
      this.options = options;
      windows.push(this);
    }

    close() {
      windows.splice(windows.indexOf(this), 1);
      ipcRenderer.removeAllListeners();
      this.webContents.emit('destroyed');
    }
  }

  let isReady = false;
  const app = Object.assign(new EventEmitter(), {
    whenReady: () => new Promise((resolve) => app.once('ready', resolve)),
    getPath: (name: string) => paths.get(name),
    setPath: (name: string, path: string) => paths.set(name, path),
    requestSingleInstanceLock: vi.fn(() => true),
    quit: vi.fn(),
    exit: vi.fn(),
  });
  app.once('ready', () => (isReady = true));

  return {
    invokeAs,
    app,
    BrowserWindow,
    ipcRenderer,
    ipcMain: { handle: (channel: string, handler: Handler) => ipcHandlers.set(channel, handler) },
    contextBridge: { exposeInMainWorld: vi.fn() },
    webUtils: { getPathForFile: (file: { path?: string }) => file.path ?? '' },
    dialog: { showOpenDialog: vi.fn(), showSaveDialog: vi.fn(), showErrorBox: vi.fn() },
    Menu: { buildFromTemplate: (template: unknown) => template, setApplicationMenu: vi.fn() },
    protocol: { registerSchemesAsPrivileged: vi.fn(), handle: vi.fn() },
    session: {
      defaultSession: { setPermissionRequestHandler: vi.fn(), setPermissionCheckHandler: vi.fn() },
    },
    shell: { showItemInFolder: vi.fn() },
  } satisfies Partial<Record<keyof typeof import('electron') | 'invokeAs', unknown>>;
}
