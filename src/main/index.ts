import { app, dialog } from 'electron';
import { z } from 'zod';
import { messageOf } from '../core/errors.ts';
import { Engine } from '../engine/index.ts';
import { dataFolder, derivedFolder } from '../service/folders.ts';
import { createService, type Service } from '../service/index.ts';
import { Outbox } from '../service/outbox.ts';
import { registerAppScheme, serveAppScheme } from './app-scheme.ts';
import { backendIn, filesIn } from './command-line.ts';
import { createHost } from './host.ts';
import { serveIpc } from './ipc.ts';
import { limitPermissions } from './permissions.ts';
import { MainWindow } from './window.ts';

app.setPath('userData', dataFolder());

const launchFiles = filesIn(process.argv, process.defaultApp);
if (app.requestSingleInstanceLock(launchFiles)) run();
else app.quit();

/** Never awaited at the top level: `ready` waits for this module, and `open-file` can precede it. */
function run(): void {
  registerAppScheme();
  const window = new MainWindow();
  const started = app.whenReady().then(() => start(window));

  function present(paths: readonly string[]): void {
    started
      .then((service) => {
        window.show();
        return service.present(paths);
      })
      .catch(giveUp);
  }

  app.on('open-file', (event, path) => {
    event.preventDefault();
    present([path]);
  });
  app.on('second-instance', (_event, _argv, _folder, files) => {
    present(z.array(z.string()).catch([]).parse(files));
  });
  app.on('activate', () => present([]));
  // Listening is what stops Electron from quitting: a Mac app stays in the Dock.
  app.on('window-all-closed', () => undefined);
  app.once('will-quit', (event) => {
    event.preventDefault();
    started.then((service) => service.close()).then(() => app.exit(0), giveUp);
  });

  present(launchFiles);
}

async function start(window: MainWindow): Promise<Service> {
  const outbox = new Outbox();
  const engine = await Engine.create({
    backend: backendIn(process.env),
    cacheFolder: derivedFolder(),
  });
  const service = createService(engine, createHost(window, outbox));

  serveAppScheme();
  serveIpc(service, outbox, window);
  limitPermissions(window);
  await window.keepPlaceIn(service);
  return service;
}

function giveUp(error: unknown): void {
  dialog.showErrorBox('Tintype cannot run', messageOf(error));
  app.exit(1);
}
