import type { Args } from '../../../core/api/index.ts';
import { hasCode } from '../../../core/api/reply.ts';
import { formatBytes } from '../../../core/byte-count.ts';
import type { ClipResult } from '../../../core/clip.ts';
import type { ExportResult } from '../../../core/export-options.ts';
import { fileNameOf, folderNameOf } from '../../../core/file-names.ts';
import { leftOutNotice } from '../../../core/lut/write-cube.ts';
import { showError, showToast, withProgress, type Toast } from '../../base/controls/toast-store.ts';
import { host } from '../../base/host/client.ts';
import { IS_MAC } from '../../state/commands/keyboard.ts';
import { askToReplace, closeExportDialogs, type ClipJob, type ExportJob } from './store.ts';

function describe({ path, width, height, bytes }: ExportResult | ClipResult): string {
  const weight = formatBytes(bytes);
  const [name, folder] = [fileNameOf(path), folderNameOf(path)];
  return `Exported “${name}” to ${folder} (${width} × ${height}, ${weight}).`;
}

type Start = (
  forced: { force?: true },
  controls: Parameters<typeof host.runJob>[2],
) => Promise<ExportResult | ClipResult>;

export function runExport({ options, ...job }: ExportJob): Promise<void> {
  return run(job.name, (forced, controls) =>
    host.runJob('export.picture', { ...job, options: { ...options, ...forced } }, controls),
  );
}

export function runClipExport({ options, ...job }: ClipJob): Promise<void> {
  return run(job.name, (forced, controls) =>
    host.runJob('export.clip', { ...job, options: { ...options, ...forced } }, controls),
  );
}

/** Runs behind the window, with its progress and its outcome in a toast. */
async function run(name: string, start: Start, forced: Parameters<Start>[0] = {}): Promise<void> {
  closeExportDialogs();
  try {
    const result = await withProgress('Cancel', (signal, show) => {
      const onProgress = (fraction: number): void => show(`Exporting “${name}”…`, fraction);
      onProgress(0);
      return start(forced, { signal, onProgress });
    });
    const kind = result.warnings.length > 0 ? 'warning' : 'success';
    const message = [describe(result), ...result.warnings].join(' ');
    showToast({ kind, message, action: revealing(result.path) }, crypto.randomUUID());
  } catch (error) {
    tellOf(error, name, () => run(name, start, { force: true }));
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
  if (hasCode(error, 'file-exists')) askToReplace(name, replace);
  else if (!hasCode(error, 'cancelled')) showError(error);
}

export function revealing(path: string): NonNullable<Toast['action']> {
  return {
    label: IS_MAC ? 'Show in Finder' : 'Show in folder',
    run: () => void host.call('export.reveal', { path }).catch(showError),
  };
}
