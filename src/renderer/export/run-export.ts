import { fileNameOf } from '../../core/api/files.ts';
import type { Args } from '../../core/api/index.ts';
import { hasCode } from '../../core/api/reply.ts';
import type { ExportResult } from '../../core/export-options.ts';
import { leftOutNotice } from '../../core/lut/write-cube.ts';
import { IS_MAC } from '../commands/keyboard.ts';
import { dismissToast, showError, showToast } from '../controls/toast-store.ts';
import type { Toast } from '../controls/toast-store.ts';
import { host } from '../host/client.ts';
import { closeExportDialogs, useExportDialogs } from './store.ts';
import type { ExportJob } from './store.ts';

function describe({ path, width, height, bytes }: ExportResult): string {
  const weight = bytes < 1e6 ? `${Math.ceil(bytes / 1e3)} kB` : `${(bytes / 1e6).toFixed(1)} MB`;
  const [name, folder] = path.split('/').reverse();
  return `Exported “${name}” to ${folder || '/'} (${width} × ${height}, ${weight}).`;
}

/** Runs behind the window, with its progress and its outcome in a toast. */
export async function runExport(job: ExportJob): Promise<void> {
  const key = crypto.randomUUID();
  const cancelling = new AbortController();
  const action = { label: 'Cancel', run: () => cancelling.abort() };
  const onProgress = (fraction: number): void =>
    showToast({ kind: 'work', message: `Exporting “${job.name}”…`, fraction, action }, key);

  closeExportDialogs();
  onProgress(0);
  try {
    const result = await host.runJob('export.picture', job, {
      signal: cancelling.signal,
      onProgress,
    });
    showToast({ kind: 'success', message: describe(result), action: revealing(result.path) }, key);
  } catch (error) {
    dismissToast(key);
    tellOf(error, job.name, () => runExport({ ...job, options: { ...job.options, force: true } }));
  }
}

export async function runLutExport(job: Args<'export.lut'>): Promise<void> {
  closeExportDialogs();
  try {
    const { path, leftOut } = await host.call('export.lut', job);
    const done = `Exported “${fileNameOf(path)}”.`;
    const action = revealing(path);
    if (leftOut.length === 0) showToast({ kind: 'success', message: done, action });
    else showToast({ kind: 'warning', message: `${done} ${leftOutNotice(leftOut)}`, action });
  } catch (error) {
    tellOf(error, job.name, () => runLutExport({ ...job, force: true }));
  }
}

function tellOf(error: unknown, name: string, replace: () => Promise<void>): void {
  if (hasCode(error, 'file-exists')) useExportDialogs.setState({ blocked: { name, replace } });
  else if (!hasCode(error, 'cancelled')) showError(error);
}

export function revealing(path: string): NonNullable<Toast['action']> {
  return {
    label: IS_MAC ? 'Show in Finder' : 'Show in folder',
    run: () => void host.call('export.reveal', { path }).catch(showError),
  };
}
