import { join } from 'node:path';
import { stackDocument } from '../../../src/core/graph/stack-document.ts';
import { photoDocument } from '../../../src/core/graph/recipe.ts';
import { chain, duskFile, figure, type Pictures } from '../figure.ts';

const FRAMES = [0, 1, 2, 3, 4];

/** A balloon that drifts across the sky. */
const sceneAt = (frame: number): string => `
  at = position - vec2(${70 + 55 * frame}, ${90 - 10 * frame});
  length(at) < 16 ? rgb(0.05, 0.03, 0.06) : color.rgb`;

export const pictures: Pictures = {
  async stacking(studio) {
    const { engine, folder } = studio;
    const photo = photoDocument(await duskFile(studio, 432));
    const paths = FRAMES.map((frame) => join(folder, `${frame}.png`));
    for (const [frame, path] of paths.entries()) {
      await engine.export(
        chain(photo, { type: 'kernel', params: { expression: sceneAt(frame) } }),
        path,
      );
    }
    return figure(engine, {
      'One of five frames': photoDocument(paths[0]!),
      'Mean: what moved leaves traces': stackDocument(paths, { mode: 'mean', align: 'none' }),
      'Median: what moved is gone': stackDocument(paths, { mode: 'median', align: 'none' }),
    });
  },
};
