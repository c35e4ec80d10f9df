import { z } from 'zod';
import type { CoreImageFilter } from '../filters/core-image/core-image-filter.ts';
import { takes } from './method.ts';

export const systemMethods = {
  /** Core Image's filters, by category and then by title. There are none except on macOS. */
  'system.filters': takes(z.undefined()).returns<readonly CoreImageFilter[]>(),
};
