import { create } from 'zustand';
import { chunksOf, type NamedDocument } from '../../../core/api/batch-chunks.ts';
import type { PhotoOutcome } from '../../../core/api/export.ts';
import type { Args } from '../../../core/api/index.ts';
import { hasCode } from '../../../core/api/reply.ts';
import type { Command } from '../../state/commands/command.ts';
import { dismissToast, showError, showToast } from '../../base/controls/toast-store.ts';
import { host } from '../../base/host/client.ts';
import { hasPhoto } from '../../state/photos/store.ts';

export interface Queue {
  readonly names: readonly string[];
  /** By the photo's place among `names`. */
  readonly outcomes: ReadonlyMap<number, PhotoOutcome>;
  readonly fraction: number;
  /** Absent once it has ended. */
  readonly cancel?: (() => void) | undefined;
}

/** The dialog shows the queue while there is one, and otherwise the settings for the next. */
export const useBatch = create<{ readonly open: boolean; readonly queue?: Queue | undefined }>(
  () => ({ open: false }),
);

const TOAST = 'batch';

/** Small photos end faster than a queue of thousands can be drawn, so it is drawn this seldom. */
const REDRAW_MILLISECONDS = 200;

export function tallyOf({ names, outcomes, cancel }: Queue): string {
  const failed = [...outcomes.values()].filter((outcome) => 'error' in outcome).length;
  const count = `${outcomes.size - failed} of ${names.length}`;
  return `${cancel ? 'Exporting:' : 'Exported'} ${count}${failed > 0 ? `; ${failed} failed` : ''}`;
}

function showDialog(): void {
  dismissToast(TOAST);
  useBatch.setState({ open: true });
}

function update(change: Partial<Queue>): void {
  const { open, queue: before } = useBatch.getState();
  if (!before) return;
  const queue = { ...before, ...change };
  useBatch.setState({ queue });
  if (open) return;
  const toast = { message: tallyOf(queue), action: { label: 'Show', run: showDialog } };
  // How it ended stays in sight, since the user has turned to other things.
  showToast(
    queue.cancel
      ? { ...toast, kind: 'work', fraction: queue.fraction }
      : { ...toast, kind: 'warning' },
    TOAST,
  );
}

/** A queue that is running goes on behind the window. */
export function closeBatchDialog(): void {
  useBatch.setState(({ queue }) => ({ open: false, queue: queue?.cancel && queue }));
  update({});
}

export async function runBatch(
  photos: readonly NamedDocument[],
  settings: Pick<Args<'export.queued'>, 'pattern' | 'options'>,
): Promise<void> {
  const batch = crypto.randomUUID();
  const cancelling = new AbortController();
  const { signal } = cancelling;
  const names = photos.map(({ name }) => name);
  useBatch.setState({
    queue: { names, outcomes: new Map(), fraction: 0, cancel: () => cancelling.abort() },
  });
  const outcomes = new Map<number, PhotoOutcome>();
  const note = (outcome: PhotoOutcome): void => void outcomes.set(outcome.index, outcome);
  let fraction = 0;
  const redraw = (): void => update({ outcomes: new Map(outcomes), fraction });
  const redrawing = setInterval(redraw, REDRAW_MILLISECONDS);
  // Every window hears of every batch.
  const stopListening = host.on('export.outcome', (outcome) => {
    if (outcome.batch === batch) note(outcome);
  });
  try {
    for (const parcel of chunksOf(photos)) {
      if (signal.aborted) break;
      await host.call('export.queue', { batch, parcel });
    }
    const onProgress = (done: number): void => void (fraction = done);
    // The reply can overtake the last events.
    (await host.runJob('export.queued', { ...settings, batch }, { signal, onProgress })).forEach(
      note,
    );
  } catch (error) {
    if (!hasCode(error, 'cancelled')) showError(error);
  }
  stopListening();
  clearInterval(redrawing);
  update({ outcomes, cancel: undefined });
  useBatch.setState(({ queue }) => ({ queue: queue?.outcomes.size ? queue : undefined }));
}

export const exportSeveral: Command = {
  id: 'export-several',
  title: 'Export several photos…',
  menu: 'File',
  shortcut: 'Shift+CmdOrCtrl+E',
  enabled: hasPhoto,
  run() {
    useBatch.setState(({ queue }) => ({ queue: queue?.cancel && queue }));
    showDialog();
  },
};
