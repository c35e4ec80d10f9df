import { basename } from 'node:path';
import type { PhotoOutcome } from '../../core/api/export.ts';
import { ApiError, cancellation } from '../../core/api/reply.ts';
import { messageOf } from '../../core/errors.ts';
import { exportBatch } from '../../engine/batch/export-batch.ts';
import type { BatchOutcome } from '../../engine/batch/export-batch.ts';
import type { Context, Handlers } from '../context.ts';

export function exportHandlers({ engine, grants, host, jobs }: Context): Handlers<'export'> {
  const exported = new Set<string>();

  return {
    'export.picture'({ job, document, name, options }) {
      grants.check(document);
      return jobs.run(job, async (controls) => {
        const target = await host.chooseExportTarget(name);
        if (!target) throw cancellation();
        const force = target.confirmed || options.force;
        const exporting = engine.export(document, target.path, {
          ...options,
          ...controls,
          force,
        });
        host.desktop?.guardExport(exporting);
        const result = await exporting;
        exported.add(result.path);
        return result;
      });
    },

    'export.batch'({ job, photos, pattern, options }) {
      for (const { document } of photos) grants.check(document);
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
          host.emit({ name: 'export.outcome', payload: outcome });
        }
        const exporting = exportBatch(
          engine,
          photos.map(({ name, document }) => ({ name: basename(name), document: () => document })),
          { ...options, ...controls, folder, pattern, inputs: [], keepsExisting: true, onOutcome },
        );
        host.desktop?.guardExport(exporting);
        await exporting;
        return outcomes;
      });
    },

    async 'export.lut'({ document, name, force }) {
      grants.check(document);
      const target = await host.chooseExportTarget(name);
      if (!target) throw cancellation();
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
