import { ApiError, cancellation } from '../../core/api/reply.ts';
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

    'export.reveal'({ path }) {
      if (!exported.has(path)) throw new ApiError('Only an exported file can be shown.');
      host.reveal(path);
    },
  };
}
