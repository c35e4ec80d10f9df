import { z } from 'zod';
import type { FoundLens } from '../lens/found-lens.ts';
import { readableDocument } from './access.ts';
import { takes } from './method.ts';

const setting = z.number().min(0).max(5000);

export const lensMethods = {
  /** What `lens-profile` would find for the photo that the document's output leads back to. */
  'lens.find': takes(
    z.strictObject({
      document: readableDocument,
      choice: z.strictObject({
        lens: z.string().max(200),
        focalLength: setting,
        aperture: setting,
        cropFactor: setting,
      }),
    }),
  ).returns<FoundLens>(),
  /** The name of every lens that has a profile, those that fit the camera first. */
  'lens.list': takes(
    z.strictObject({ camera: z.strictObject({ make: z.string(), model: z.string() }).optional() }),
  ).returns<readonly string[]>(),
};
