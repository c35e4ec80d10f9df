import { mkdir } from 'node:fs/promises';
import { join } from 'node:path';
import { TintypeError } from '../core/errors.ts';
import { withFileErrors } from '../engine/files/file-error.ts';
import { Engine } from '../engine/index.ts';
import type { EngineOptions } from '../engine/types.ts';
import { CAMERA_FOLDER_NAME, dataFolder, derivedFolder, exportFolder } from '../service/folders.ts';
import type { ExportTarget, Host } from '../service/host.ts';
import { createService } from '../service/index.ts';
import { Outbox } from '../service/outbox.ts';
import { PAGE_FOLDER } from '../service/page-files.ts';
import { revealFile } from './desktop.ts';
import { serve, type RunningServer } from './server.ts';

export interface WebHostOptions extends Pick<EngineOptions, 'backend'> {
  readonly files?: readonly string[];
  readonly port?: number;
}

export async function startWebHost({
  files = [],
  port,
  backend,
}: WebHostOptions = {}): Promise<RunningServer> {
  const outbox = new Outbox();
  const engine = await Engine.create({ backend, cacheFolder: derivedFolder() });
  const service = createService(engine, createHost(outbox));
  try {
    await service.present(files);
    const server = await serve({ service, outbox, pageFolder: PAGE_FOLDER }, port);
    return { url: server.url, close: () => server.close().finally(service.close) };
  } catch (error) {
    await service.close();
    throw error;
  }
}

function createHost(outbox: Outbox): Host {
  return {
    name: 'web',
    dataFolder: dataFolder(),
    cameraFolder: join(exportFolder(), CAMERA_FOLDER_NAME),
    documentFolder: exportFolder(),
    emit: (event) => outbox.emit(event),
    reveal: revealFile,
    chooseFiles: () => Promise.reject(new TintypeError('In a browser, the page chooses files.')),
    chooseExportTarget: inExportFolder,
    chooseExportFolder: async () => exportFolder(),
    chooseDocumentTarget: inExportFolder,
  };
}

async function inExportFolder(name: string): Promise<ExportTarget> {
  const folder = exportFolder();
  await withFileErrors('write', folder, () => mkdir(folder, { recursive: true }));
  return { path: join(folder, name), confirmed: false };
}
