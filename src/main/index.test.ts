import { existsSync, readFileSync } from 'node:fs';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { createElectronStandIn } from '../../testing/electron-stand-in.ts';
import { patchPixels, sharpOf } from '../../testing/picture-files.ts';
import { useScratchFolder } from '../../testing/scratch-folder.ts';
import { IPC_CHANNELS } from '../core/api/transport.ts';
import { createClient } from '../renderer/host/create-client.ts';

const scratch = useScratchFolder();
const eventually = (check) => vi.waitFor(check, { timeout: 30_000 });
let electron, photo;

beforeEach(async () => {
  photo = scratch('photo.png');
  await sharpOf(patchPixels([[200, 100, 50]])).toFile(photo);
  electron = createElectronStandIn();
  vi.resetModules();
  vi.doMock('electron', () => electron);
  vi.stubEnv('TINTYPE_DATA_DIR', scratch('data'));
  vi.spyOn(process, 'argv', 'get').mockReturnValue(['Tintype']);
  await import('./index.ts');
  await import('../preload/index.ts');
});

afterEach(async () => {
  electron.app.emit('will-quit', { preventDefault() {} });
  await eventually(() => expect(electron.app.exit).toHaveBeenCalled());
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
const loadPage = () => createClient(electron.contextBridge.exposeInMainWorld.mock.lastCall[1]);
const nextEvent = (page, name) => new Promise((resolve) => page.on(name, resolve));

test('the window is sandboxed, goes nowhere else and is granted nothing', async () => {
  expect(electron.protocol.registerSchemesAsPrivileged).toHaveBeenCalledOnce();
  const { options, webContents } = await start();
  expect(options.webPreferences).toMatchObject({ sandbox: true, contextIsolation: true });

  const navigation = { url: 'https://other.test/', preventDefault: vi.fn() };
  webContents.emit('will-frame-navigate', navigation);
  expect(navigation.preventDefault).toHaveBeenCalled();
  expect(webContents.setWindowOpenHandler.mock.lastCall[0]()).toEqual({ action: 'deny' });

  const { setPermissionRequestHandler, setPermissionCheckHandler } =
    electron.session.defaultSession;
  const answer = vi.fn();
  setPermissionRequestHandler.mock.lastCall[0](webContents, 'media', answer);
  expect(answer).toHaveBeenCalledWith(false);
  expect(setPermissionCheckHandler.mock.lastCall[0]()).toBe(false);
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

test('once the window is closed, the Dock or a menu item brings it back', async () => {
  (await start()).close();
  electron.app.emit('activate');
  const reopened = await nextWindow();
  loadPage();
  reopened.close();

  const items = electron.Menu.setApplicationMenu.mock.lastCall[0].flatMap(
    ({ submenu }) => submenu ?? [],
  );
  items.find(({ label }) => label === 'Open…').click();
  await nextWindow();
  expect(await nextEvent(loadPage(), 'app.command')).toEqual({ command: 'open' });
});

test('a failure to start is shown, and the app exits', async () => {
  vi.stubEnv('TINTYPE_BACKEND', 'gpu');
  electron.app.emit('ready');
  await eventually(() => expect(electron.app.exit).toHaveBeenCalledWith(1));
  expect(electron.dialog.showErrorBox.mock.lastCall[1]).toContain('"gpu"');
});
