import { addSteps } from '../../../src/core/editing/edit-steps.ts';
import { photoDocument } from '../../../src/core/graph/recipe.ts';
import type { Look } from '../../../src/core/looks/define-look.ts';
import { LANDSCAPE_LOOKS } from '../../../src/core/looks/landscape-looks.ts';
import { MONOCHROME_LOOKS } from '../../../src/core/looks/monochrome-looks.ts';
import { duskFile, figure, type Pictures, type Studio } from '../figure.ts';

async function sheetOf(studio: Studio, looks: readonly Look[]): Promise<Buffer> {
  const path = await duskFile(studio, 600);
  const size = await studio.engine.describe(path);
  const panels = looks.map(({ title, steps }) => [
    title,
    addSteps(photoDocument(path), steps, size),
  ]);
  return figure(studio.engine, Object.fromEntries(panels), 880 / looks.length);
}

export const pictures: Pictures = {
  'landscape-looks': (studio) => sheetOf(studio, LANDSCAPE_LOOKS),
  'black-and-white-looks': (studio) => sheetOf(studio, MONOCHROME_LOOKS),
};
