import { TintypeError } from '../core/errors.ts';

/** The command line is wrong, whatever the files hold. */
export class UsageError extends TintypeError {
  override readonly name: string = 'UsageError';
}
