import { vision } from '../../engine/vision/index.ts';
import type { Context, Handlers } from '../context.ts';
import { measuredPixelsOf } from '../previews/measured-pixels.ts';

export function visionHandlers({ engine }: Context): Handlers<'vision'> {
  return {
    'vision.faces': async ({ document }) => vision.faces(await measuredPixelsOf(engine, document)),
    'vision.pages': async ({ document }) => vision.pages(await measuredPixelsOf(engine, document)),
  };
}
