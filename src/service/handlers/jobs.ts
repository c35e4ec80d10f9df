import type { Context, Handlers } from '../context.ts';

export function jobHandlers({ jobs }: Context): Handlers<'job'> {
  return {
    'job.cancel': ({ job }) => jobs.cancel(job),
  };
}
