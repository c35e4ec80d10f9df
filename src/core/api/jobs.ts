import { z } from 'zod';
import { takes } from './method.ts';

/**
 * A job is a long call that takes a `job` argument. The caller picks the id, so it can follow and
 * cancel the job while it waits for the result.
 */
export const jobIdSchema = z.string().min(1).max(64);

export const jobMethods = {
  /** Makes the job's call fail as `cancelled`. Does nothing once the job has ended. */
  'job.cancel': takes(z.strictObject({ job: jobIdSchema })).returns<void>(),
};

export interface JobEvents {
  'job.progress': { readonly job: string; readonly fraction: number };
}
