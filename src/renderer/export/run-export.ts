import { hasCode } from '../../core/api/reply.ts';
import type { ExportResult } from '../../core/export-options.ts';
import { IS_MAC } from '../commands/keyboard.ts';
import { dismissToast, showError, showToast } from '../controls/toast-store.ts';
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
    const run = (): void => void host.call('export.reveal', { path: result.path }).catch(showError);
    showToast(
      {
        kind: 'success',
        message: describe(result),
        action: { label: IS_MAC ? 'Show in Finder' : 'Show in folder', run },
      },
      key,
    );
  } catch (error) {
    dismissToast(key);
    if (hasCode(error, 'file-exists')) useExportDialogs.setState({ blocked: job });
    else if (!hasCode(error, 'cancelled')) showError(error);
  }
}
