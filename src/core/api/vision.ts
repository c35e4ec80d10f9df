import { z } from 'zod';
import type { Quad } from '../perspective.ts';
import type { Face } from '../vision.ts';
import { readableDocument } from './access.ts';
import { takes } from './method.ts';

const picture = z.strictObject({ document: readableDocument });

export const visionMethods = {
  /** The faces in the document's output, the largest first. */
  'vision.faces': takes(picture).returns<readonly Face[]>(),
  /** The corners of each page, sign or screen in the document's output, the plainest first. */
  'vision.pages': takes(picture).returns<readonly Quad[]>(),
};
