import { FACES, PAGES } from '../../core/filters/resource-kinds.ts';
import type { Context, Handlers } from '../context.ts';

export function visionHandlers({ engine }: Context): Handlers<'vision'> {
  return {
    'vision.faces': ({ document }) => engine.measure(document, FACES, undefined),
    'vision.pages': ({ document }) => engine.measure(document, PAGES, undefined),
  };
}
