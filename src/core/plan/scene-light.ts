// A RAW file's light meets a curve exactly once on its way to the output: its own node's if it has
// one, and otherwise the standard one, just before the first node that needs a finished picture.

import type { FilterDescriptor } from '../filters/descriptor.ts';
import type { Picture } from '../operations/picture.ts';
import { applyRawCurve, undoRawCurve } from '../operations/raw-curve.ts';

export function finished(picture: Picture): Picture {
  return picture.scene ? applyRawCurve(picture) : picture;
}

/** A second picture in the same kind of light as the main one, so that a layer keeps its look. */
export function inLightOf(main: Picture | undefined, picture: Picture): Picture {
  if (!main?.scene) return finished(picture);
  return picture.scene ? picture : undoRawCurve(picture);
}

/** A filter's result, which is in scene light if its main input was and it is not the curve. */
export function withSceneOf(
  main: Picture | undefined,
  { stage }: FilterDescriptor,
  result: Picture,
): Picture {
  const scene = stage === 'curve' ? undefined : (result.scene ?? main?.scene);
  return scene === result.scene ? result : { ...result, scene };
}
