import { dirname, extname, join } from 'node:path';
import { app, dialog, shell, type FileFilter } from 'electron';
import { OPENABLE_EXTENSIONS } from '../core/api/files.ts';
import { DOCUMENT_EXTENSION } from '../core/document/schema.ts';
import { OUTPUT_FORMATS } from '../core/export-options.ts';
import { CAMERA_FOLDER_NAME } from '../service/folders.ts';
import type { Host } from '../service/host.ts';
import type { Outbox } from '../service/outbox.ts';
import { createDesktop } from './desktop.ts';
import type { MainWindow } from './window.ts';

export function createHost(window: MainWindow, outbox: Outbox): Host {
  // Electron's dialogs do not remember where they were.
  let openFolder = app.getPath('pictures');
  let exportFolder: string | undefined;

  return {
    name: 'electron',
    dataFolder: app.getPath('userData'),
    cameraFolder: join(app.getPath('pictures'), CAMERA_FOLDER_NAME),
    desktop: createDesktop(window, outbox),
    emit: (event) => outbox.emit(event),
    reveal: (path) => shell.showItemInFolder(path),

    async chooseFiles() {
      const { filePaths } = await dialog.showOpenDialog(window.show(), {
        defaultPath: openFolder,
        filters: [fileFilter('Pictures, clips and Tintype documents', OPENABLE_EXTENSIONS)],
        properties: ['openFile', 'openDirectory', 'multiSelections'],
      });
      if (filePaths[0]) openFolder = dirname(filePaths[0]);
      return filePaths;
    },

    async chooseExportTarget(name) {
      const { canceled, filePath } = await dialog.showSaveDialog(window.show(), {
        buttonLabel: 'Export',
        defaultPath: join(exportFolder ?? openFolder, name),
        filters: Object.values(OUTPUT_FORMATS)
          .filter(({ extensions }) => extensions.includes(extname(name).toLowerCase()))
          .map(({ title, extensions }) => fileFilter(title, extensions)),
        properties: ['createDirectory', 'showOverwriteConfirmation'],
      });
      if (canceled) return undefined;
      exportFolder = dirname(filePath);
      return { path: filePath, confirmed: true };
    },

    async chooseExportFolder() {
      const { filePaths } = await dialog.showOpenDialog(window.show(), {
        buttonLabel: 'Export',
        defaultPath: exportFolder ?? openFolder,
        properties: ['openDirectory', 'createDirectory'],
      });
      exportFolder = filePaths[0] ?? exportFolder;
      return filePaths[0];
    },

    async chooseDocumentTarget(name, folder = openFolder) {
      const { canceled, filePath } = await dialog.showSaveDialog(window.show(), {
        defaultPath: join(folder, name),
        filters: [fileFilter('Tintype document', [DOCUMENT_EXTENSION])],
        properties: ['createDirectory', 'showOverwriteConfirmation'],
      });
      return canceled ? undefined : { path: filePath, confirmed: true };
    },
  };
}

function fileFilter(name: string, extensions: readonly string[]): FileFilter {
  return { name, extensions: extensions.map((extension) => extension.slice(1)) };
}
