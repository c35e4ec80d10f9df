// These run the built bundles.

import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { compileFunction } from 'node:vm';
import { afterEach, beforeEach, expect, onTestFinished, test, vi } from 'vitest';
import { createElectronStandIn } from '../../testing/electron-stand-in.ts';
import { gatedUsesIn, PERMISSIONS } from '../../testing/gated-apis.ts';
import { patchPixels, sharpOf, storedPixels } from '../../testing/picture-files.ts';
import { useScratchFolder } from '../../testing/scratch-folder.ts';
import { IPC_CHANNELS } from '../core/api/transport.ts';
import { createBridgeTransport } from '../renderer/base/host/bridge-transport.ts';
import { createClient } from '../renderer/base/host/create-client.ts';
import { PAGE_FOLDER } from '../service/page-files.ts';

const scratch = useScratchFolder();
const eventually = (check) => vi.waitFor(check, { timeout: 30_000 });
let electron, pageWindow, photo;

/** As much of a window as the preload and the page share. */
function createPageWindow() {
  const window = new EventTarget();
  window.postMessage = (message, options) => {
    const data = structuredClone(message, options);
    window.dispatchEvent(Object.assign(new Event('message'), { source: window, data }));
  };
  return window;
}

async function launch() {
  electron = createElectronStandIn();
  vi.resetModules();
  vi.doMock('electron', () => electron);
  await import('../../dist/main/index.js');
  // A sandboxed preload is one CommonJS file, which may require only `electron`.
  const preload = readFileSync(new URL('../../dist/preload/index.cjs', import.meta.url), 'utf8');
  pageWindow = createPageWindow();
  compileFunction(preload, ['require', 'window'])((name) => ({ electron })[name], pageWindow);
}

async function quit() {
  electron.app.emit('will-quit', { preventDefault() {} });
  await eventually(() => expect(electron.app.exit).toHaveBeenCalled());
}

beforeEach(async () => {
  photo = scratch('photo.png');
  await sharpOf(patchPixels([[200, 100, 50]])).toFile(photo);
  vi.stubEnv('TINTYPE_DATA_DIR', scratch('data'));
  vi.spyOn(process, 'argv', 'get').mockReturnValue(['Tintype']);
  await launch();
});

afterEach(async () => {
  await quit();
  vi.unstubAllEnvs();
});

async function nextWindow() {
  await eventually(() => expect(electron.BrowserWindow.getAllWindows()).toHaveLength(1));
  return electron.BrowserWindow.getAllWindows()[0];
}

function start() {
  electron.app.emit('ready');
  return nextWindow();
}

/** The renderer's real client, over the real preload. */
const loadPage = () =>
  createClient(
    createBridgeTransport(electron.contextBridge.exposeInMainWorld.mock.lastCall[1], pageWindow),
  );
const nextEvent = (page, name) => new Promise((resolve) => page.on(name, resolve));

test('the window is sandboxed, and goes nowhere else', async () => {
  expect(electron.protocol.registerSchemesAsPrivileged).toHaveBeenCalledOnce();
  const { options, webContents } = await start();
  expect(options.webPreferences).toMatchObject({ sandbox: true, contextIsolation: true });

  const navigation = { url: 'https://other.test/', preventDefault: vi.fn() };
  webContents.emit('will-frame-navigate', navigation);
  expect(navigation.preventDefault).toHaveBeenCalled();
  expect(webContents.setWindowOpenHandler.mock.lastCall[0]()).toEqual({ action: 'deny' });
});

/** Starts the app on a Mac, and gives a way to put a question to both permission handlers. */
async function startAsking() {
  const { webContents, url } = await start();
  const { setPermissionRequestHandler, setPermissionCheckHandler } =
    electron.session.defaultSession;
  const ours = { isMainFrame: true, requestingUrl: url, mediaTypes: ['video'], mediaType: 'video' };
  const answersTo = async (page, permission, details) => [
    await new Promise((answer) =>
      setPermissionRequestHandler.mock.lastCall[0](page, permission, answer, details),
    ),
    setPermissionCheckHandler.mock.lastCall[0](page, permission, url, details),
  ];
  const platform = vi.spyOn(process, 'platform', 'get').mockReturnValue('darwin');
  onTestFinished(() => platform.mockRestore());
  return { webContents, ours, answersTo };
}

/** Under Electron, the main process reads the clipboard for the page. */
const BROWSER_ONLY = ['clipboard-read'];

test('the page is granted what its code asks for, and nothing else', async () => {
  const { webContents, ours, answersTo } = await startAsking();
  electron.systemPreferences.askForMediaAccess.mockResolvedValue(true);
  const scripts = readdirSync(PAGE_FOLDER, { recursive: true }).filter((name) =>
    name.endsWith('.js'),
  );
  const uses = scripts.flatMap((name) =>
    gatedUsesIn(readFileSync(join(PAGE_FOLDER, name), 'utf8')),
  );
  expect(uses).toContainEqual({
    api: 'clipboard.writeText',
    permission: 'clipboard-sanitized-write',
  });

  for (const permission of PERMISSIONS) {
    const apis = uses.filter((use) => use.permission === permission).map(({ api }) => api);
    const needed = apis.length > 0 && !BROWSER_ONLY.includes(permission);
    const answers = await answersTo(webContents, permission, ours);
    expect(answers, `${permission}, for [${apis}]`).toEqual([needed, needed]);
  }
});

test('the camera needs the consent of macOS, and no other page or frame gets anything', async () => {
  const { webContents, ours, answersTo } = await startAsking();
  const { askForMediaAccess } = electron.systemPreferences;

  askForMediaAccess.mockResolvedValue(true);
  for (const [page, permission, details] of [
    [webContents, 'media', { ...ours, mediaTypes: ['video', 'audio'], mediaType: 'audio' }],
    [webContents, 'media', { ...ours, isMainFrame: false }],
    [webContents, 'media', { ...ours, requestingUrl: 'https://other.test/' }],
    [{}, 'media', ours],
    [webContents, 'clipboard-sanitized-write', { ...ours, isMainFrame: false }],
    [{}, 'clipboard-sanitized-write', ours],
  ]) {
    expect(await answersTo(page, permission, details)).toEqual([false, false]);
  }
  expect(askForMediaAccess).not.toHaveBeenCalled();

  expect(await answersTo(webContents, 'media', ours)).toEqual([true, true]);
  expect(askForMediaAccess).toHaveBeenCalledWith('camera');
  askForMediaAccess.mockResolvedValue(false);
  expect((await answersTo(webContents, 'media', ours))[0]).toBe(false);
});

test('a file opened before ready reaches the page once it listens', async () => {
  const event = { preventDefault: vi.fn() };
  electron.app.emit('open-file', event, photo);
  expect(event.preventDefault).toHaveBeenCalled();
  await start();
  expect(await nextEvent(loadPage(), 'files.opened')).toMatchObject({ files: [{ path: photo }] });
});

test('a second launch hands its files to the first', async () => {
  await start();
  electron.app.emit('second-instance', {}, [], '/', [photo]);
  expect(await nextEvent(loadPage(), 'files.opened')).toMatchObject({ files: [{ path: photo }] });
});

test('a dropped photo previews and exports, and the save dialog remembers its folder', async () => {
  await start();
  const page = loadPage();
  const [{ document }] = await page.openDropped([{ name: 'photo.png', path: photo }]);
  const { pixels } = await page.call('preview.render', { document });
  expect([...pixels.subarray(0, 4)]).toEqual([200, 100, 50, 255]);

  const { showSaveDialog } = electron.dialog;
  showSaveDialog.mockResolvedValue({ canceled: false, filePath: scratch('chosen.jpg') });
  await page.runJob('export.picture', { document, name: 'first.jpg' });
  expect(existsSync(scratch('chosen.jpg'))).toBe(true);
  // The dialog has asked about replacing, so the same file can be chosen again.
  await page.runJob('export.picture', { document, name: 'second.jpg' });
  expect(showSaveDialog.mock.lastCall[1]).toMatchObject({
    defaultPath: scratch('second.jpg'),
    filters: [{ extensions: ['jpg', 'jpeg'] }],
  });
});

test('the frames of a drag are rendered into one buffer, and each arrives whole', async () => {
  const window = await start();
  const [{ document }] = await loadPage().openDropped([{ name: 'photo.png', path: photo }]);
  const answer = electron.ipcHandlers.get(IPC_CHANNELS.call);
  const buffers = new Set();
  for (let frame = 0; frame < 3; frame++) {
    const { value } = await answer(window.asSender(), 'preview.render', { document });
    expect([...value.pixels.subarray(0, 4)]).toEqual([200, 100, 50, 255]);
    buffers.add(value.pixels.buffer);
    await new Promise(setImmediate);
  }
  expect(buffers.size).toBe(1);
});

test('a dropped picture that is not on disk is kept in the data folder', async () => {
  await start();
  const [{ path }] = await loadPage().openDropped([new File([readFileSync(photo)], 'mail.png')]);
  expect(path).toContain(scratch('data'));
});

test('the open dialog opens what was chosen, and remembers its folder', async () => {
  await start();
  const page = loadPage();
  const { showOpenDialog } = electron.dialog;
  showOpenDialog
    .mockResolvedValueOnce({ filePaths: [photo] })
    .mockResolvedValueOnce({ filePaths: [] });
  expect(await page.chooseAndOpen()).toMatchObject([{ path: photo }]);
  expect(await page.chooseAndOpen()).toEqual([]);
  expect(showOpenDialog.mock.lastCall[1].defaultPath).toBe(scratch());
});

test('every channel refuses another window, a subframe, another page and a frame that has gone', async () => {
  const ours = (await start()).asSender();
  const strangers = [
    { ...ours, sender: {} },
    { ...ours, senderFrame: { ...ours.senderFrame, parent: {} } },
    { ...ours, senderFrame: { ...ours.senderFrame, url: 'tintype://app.other.test/' } },
    { ...ours, senderFrame: null },
  ];
  for (const channel of [IPC_CHANNELS.call, IPC_CHANNELS.listen, IPC_CHANNELS.open]) {
    for (const stranger of strangers) {
      await expect(electron.invokeAs(stranger, channel, photo)).rejects.toThrow('unknown sender');
    }
  }
});

test('once the window is closed, the Dock, a dropped file or a menu item brings it back', async () => {
  (await start()).close();
  electron.app.emit('activate');
  (await nextWindow()).close();
  electron.app.emit('open-file', { preventDefault() {} }, photo);
  const window = await nextWindow();
  const page = loadPage();
  expect(await nextEvent(page, 'files.opened')).toMatchObject({ files: [{ path: photo }] });

  const items = [
    { id: 'open', title: 'Open…', enabled: true, standalone: true },
    { id: 'export', title: 'Export…', enabled: true, standalone: false },
  ];
  await page.call('desktop.showMenus', {
    typing: false,
    menus: [{ title: 'File', groups: [items] }],
  });
  const fileMenu = () => electron.Menu.setApplicationMenu.mock.lastCall[0][1].submenu;
  expect(fileMenu()[1]).toMatchObject({ label: 'Export…', enabled: true });
  window.close();
  expect(fileMenu().slice(0, 2)).toMatchObject([{ enabled: true }, { enabled: false }]);

  fileMenu()[0].click({}, undefined, {});
  await nextWindow();
  expect(await nextEvent(loadPage(), 'app.command')).toEqual({
    command: 'open',
    byShortcut: false,
  });
});

test('the window comes back where it was, at the next launch', async () => {
  const bounds = { x: 300, y: 200, width: 1100, height: 750 };
  const window = await start();
  window.getNormalBounds.mockReturnValue(bounds);
  window.close();
  await quit();
  await launch();
  expect((await start()).options).toMatchObject(bounds);
});

test('damaged settings are set aside, and the app starts as new', async () => {
  mkdirSync(scratch('data'));
  writeFileSync(scratch('data/settings.json'), '{"format":"tintype-set');
  expect((await start()).options).toMatchObject({ width: 1440, height: 900 });
  expect((await nextEvent(loadPage(), 'session.warning')).message).toContain('your settings');
});

test('the window stands for its photo, which joins the system’s recent documents', async () => {
  const window = await start();
  const page = loadPage();
  await expect(page.call('desktop.showFile', { path: photo })).rejects.toThrow('not been opened');
  await page.openDropped([{ name: 'photo.png', path: photo }]);
  await page.call('desktop.showFile', { path: photo });
  await page.call('desktop.showFile', {});
  expect(window.setRepresentedFilename.mock.calls).toEqual([[photo], ['']]);
  expect(electron.app.addRecentDocument.mock.calls).toEqual([[photo]]);
});

test('a copied picture pastes back as a new photo', async () => {
  await start();
  const page = loadPage();
  expect(await page.call('clipboard.open')).toEqual([]);
  const [{ document }] = await page.openDropped([{ name: 'photo.png', path: photo }]);
  await page.call('clipboard.copy', { document });
  const [{ name, path }] = await page.call('clipboard.open');
  expect(name).toBe('Pasted picture.png');
  expect(await storedPixels(path)).toEqual(await storedPixels(photo));
});

test('quitting asks first during an export, and only then; the export can be revealed', async () => {
  await start();
  const page = loadPage();
  const [{ document }] = await page.openDropped([{ name: 'photo.png', path: photo }]);
  const { showSaveDialog, showMessageBox } = electron.dialog;
  const isHeldBack = () => {
    const preventDefault = vi.fn();
    electron.app.emit('before-quit', { preventDefault });
    return preventDefault.mock.calls.length > 0;
  };
  const quitDuringExport = async (button) => {
    let held;
    showMessageBox.mockImplementation(async ({ buttons }) => ({
      response: buttons.indexOf(button),
    }));
    const onProgress = () => void (held ??= isHeldBack());
    await page.runJob('export.picture', { document, name: 'out.jpg' }, { onProgress });
    return held;
  };
  showSaveDialog.mockResolvedValue({ canceled: false, filePath: scratch('out.jpg') });

  expect(await quitDuringExport('Keep Exporting')).toBe(true);
  expect(electron.app.quit).not.toHaveBeenCalled();
  expect(isHeldBack()).toBe(false);
  await page.call('export.reveal', { path: scratch('out.jpg') });
  expect(electron.shell.showItemInFolder).toHaveBeenCalledWith(scratch('out.jpg'));

  expect(await quitDuringExport('Quit')).toBe(true);
  expect(electron.app.quit).toHaveBeenCalledOnce();
});

/** Tries to unload a page that objects, and says whether it went. */
function leavesAfter(button, { webContents }) {
  const preventDefault = vi.fn();
  electron.dialog.showMessageBoxSync.mockImplementation((_, { buttons }) =>
    buttons.indexOf(button),
  );
  webContents.emit('will-prevent-unload', { preventDefault });
  return preventDefault.mock.calls.length > 0;
}

test('a page with edits still to keep is left only if the user says so', async () => {
  const window = await start();
  expect(['Wait', 'Leave'].map((button) => leavesAfter(button, window))).toEqual([false, true]);
});

test('a relaunch has GPU capture on, and none of the first launch’s files', async () => {
  vi.stubEnv('MTL_CAPTURE_ENABLED', undefined);
  vi.stubEnv('METAL_CAPTURE_ENABLED', undefined);
  await start();
  let inherited;
  electron.app.relaunch.mockImplementation(() => (inherited = { ...process.env }));
  await loadPage().call('capture.relaunch');
  expect(electron.app.quit).toHaveBeenCalledOnce();
  await quit();
  expect(electron.app.relaunch).toHaveBeenCalledExactlyOnceWith({ args: [] });
  expect(inherited).toMatchObject({ MTL_CAPTURE_ENABLED: '1', METAL_CAPTURE_ENABLED: '1' });
});

test('a relaunch that is called off does not follow a later quit', async () => {
  const window = await start();
  await loadPage().call('capture.relaunch');
  leavesAfter('Wait', window);
  await quit();
  expect(electron.app.relaunch).not.toHaveBeenCalled();
});

test('a preview that the main process refuses fails, and is not left waiting', async () => {
  const window = await start();
  const page = loadPage();
  window.url = 'tintype://other/';
  await expect(page.call('preview.render', {})).rejects.toThrow('unknown sender');
});

test('a crashed page is reloaded, unless it keeps crashing', async () => {
  const { webContents } = await start();
  for (const reason of ['clean-exit', 'crashed', 'oom', 'crashed', 'crashed']) {
    webContents.emit('render-process-gone', {}, { reason });
    await new Promise(setImmediate);
  }
  expect(webContents.reload).toHaveBeenCalledTimes(3);
  expect(electron.dialog.showErrorBox).toHaveBeenCalledOnce();
  expect(electron.BrowserWindow.getAllWindows()).toEqual([]);
});

test('the app’s scheme serves the page with its policy, and nothing else', async () => {
  const { url } = await start();
  const [scheme, serve] = electron.protocol.handle.mock.lastCall;
  expect(url).toBe(`${scheme}://app/`);
  const page = await serve({ url });
  expect(page.headers.get('content-security-policy')).toContain("default-src 'none'");
  expect(await page.text()).toContain('id="root"');
  for (const other of [`${url}missing.js`, `${url}..%2Fmain%2Findex.js`, `${scheme}://other/`]) {
    expect((await serve({ url: other })).status, other).toBe(404);
  }
});

test('a failure to start is shown, and the app exits', async () => {
  vi.stubEnv('TINTYPE_BACKEND', 'gpu');
  electron.app.emit('ready');
  await eventually(() => expect(electron.app.exit).toHaveBeenCalledWith(1));
  expect(electron.dialog.showErrorBox.mock.lastCall[1]).toContain('"gpu"');
});
