import { coreImageFilters } from '../../core/filters/core-image/installed.ts';
import type { Handlers } from '../context.ts';

export function systemHandlers(): Handlers<'system'> {
  return { 'system.filters': () => coreImageFilters() ?? [] };
}
