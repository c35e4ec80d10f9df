import { coreImageFilters } from '../../core/filters/core-image/installed.ts';
import { VERSION } from '../../engine/version.ts';
import type { Context, Handlers } from '../context.ts';

export function appHandlers({ engine, host, jobs }: Context): Handlers<'app' | 'job' | 'system'> {
  return {
    'app.status': () => ({ version: VERSION, host: host.name, backend: engine.status }),
    'job.cancel': ({ job }) => jobs.cancel(job),
    'system.filters': () => coreImageFilters() ?? [],
  };
}
