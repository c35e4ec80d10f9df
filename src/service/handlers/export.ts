import { basename } from 'node:path';
import type { NamedDocument } from '../../core/api/batch-chunks.ts';
import type { PhotoOutcome } from '../../core/api/export.ts';
import type { Args } from '../../core/api/index.ts';
import { ApiError, cancellation } from '../../core/api/reply.ts';
import type { TintypeDocument } from '../../core/document/schema.ts';
import { messageOf } from '../../core/errors.ts';
import {
  exportBatch,
  type BatchOutcome,
  type BatchPhoto,
} from '../../engine/batch/export-batch.ts';
import type { JobControls } from '../../engine/types.ts';
import { playsClip } from '../../engine/export/export-clip.ts';
import type { Context, Handlers } from '../context.ts';
import type { ExportTarget } from '../host.ts';
import { checkNotOpen } from '../originals.ts';
import { QueuedBatches } from '../queued-batches.ts';

export function exportHandlers(context: Context): Handlers<'export'> {
  const { engine, grants, host, jobs } = context;
  const exported = new Set<string>();
  const queued = new QueuedBatches();

  async function chooseTarget(name: string): Promise<ExportTarget> {
    const target = await host.chooseExportTarget(name);
    if (!target) throw cancellation();
    await checkNotOpen(context, target.path);
    return target;
  }

  /** One that may not be read fails when its turn comes, as one that cannot be read does. */
  async function batchPhotoOf({ name, document }: NamedDocument): Promise<BatchPhoto> {
    const checked = async (): Promise<TintypeDocument> => {
      grants.checkDocument(document);
      return document;
    };
    const isClip = await checked().then(playsClip, () => false);
    return { name: basename(name), isClip, document: checked };
  }

  function exportFile<Result extends { readonly path: string }>(
    { job, name, options }: Args<'export.picture' | 'export.clip'>,
    write: (path: string, request: JobControls & { force?: boolean }) => Promise<Result>,
  ): Promise<Result> {
    return jobs.run(job, async (controls) => {
      const target = await chooseTarget(name);
      const exporting = write(target.path, {
        ...controls,
        force: target.confirmed || options?.force,
      });
      host.desktop?.guardExport(exporting);
      const result = await exporting;
      exported.add(result.path);
      return result;
    });
  }

  function exportSeveral(
    photos: readonly NamedDocument[],
    { job, batch, pattern, options }: Omit<Args<'export.batch'>, 'photos'> & { batch?: string },
  ): Promise<PhotoOutcome[]> {
    return jobs.run(job, async (controls) => {
      const folder = await host.chooseExportFolder();
      if (folder === undefined) throw cancellation();
      const outcomes: PhotoOutcome[] = [];
      function onOutcome(index: number, ended: BatchOutcome): void {
        const outcome = {
          index,
          ...('error' in ended ? { error: messageOf(ended.error) } : ended),
        };
        if ('result' in outcome) exported.add(outcome.result.path);
        outcomes.push(outcome);
        host.emit({
          name: 'export.outcome',
          payload: { ...outcome, ...(batch && { batch }) },
        });
      }
      const prepared: BatchPhoto[] = [];
      for (const photo of photos) {
        controls.signal.throwIfAborted();
        prepared.push(await batchPhotoOf(photo));
      }
      const exporting = exportBatch(engine, prepared, {
        ...options,
        ...controls,
        folder,
        pattern,
        inputs: [],
        keepsExisting: true,
        onOutcome,
      });
      host.desktop?.guardExport(exporting);
      await exporting;
      return outcomes;
    });
  }

  return {
    'export.picture': (args) =>
      exportFile(args, (path, request) =>
        engine.export(args.document, path, { ...args.options, ...request }),
      ),

    'export.clip': (args) =>
      exportFile(args, (path, request) =>
        engine.exportClip(args.document, path, { ...args.options, ...request }),
      ),

    'export.batch': ({ photos, ...settings }) => exportSeveral(photos, settings),
    'export.queue': ({ batch, parcel }) => queued.add(batch, parcel),

    'export.queued': (args) => exportSeveral(queued.take(args.batch), args),

    async 'export.lut'({ document, name, force }) {
      const target = await chooseTarget(name);
      const result = await engine.exportLut(document, target.path, {
        force: target.confirmed || force,
      });
      exported.add(result.path);
      return result;
    },

    'export.reveal'({ path }) {
      if (!exported.has(path)) throw new ApiError('Only an exported file can be shown.');
      host.reveal(path);
    },
  };
}
