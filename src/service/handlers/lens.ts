import { LENS } from '../../core/filters/geometry/lens-profile.ts';
import { headOf } from '../../core/graph/photo.ts';
import { lensIndex } from '../../engine/lenses/database.ts';
import { findCamera, lensesFor } from '../../engine/lenses/lens-index.ts';
import type { Context, Handlers } from '../context.ts';

export function lensHandlers({ engine }: Context): Handlers<'lens'> {
  return {
    'lens.find'({ document, choice }) {
      const output = headOf(document, document.output)?.id ?? document.output;
      return engine.measure({ ...document, output }, LENS, choice);
    },
    async 'lens.list'({ camera }) {
      const index = await lensIndex();
      return lensesFor(index, camera && findCamera(index, camera)).map(({ name }) => name);
    },
  };
}
