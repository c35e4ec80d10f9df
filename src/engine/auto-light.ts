import { chooseLight, type Light } from '../core/color/auto-light.ts';
import type { TintypeDocument } from '../core/document/schema.ts';
import { inLightAlone } from '../core/editing/edit-light.ts';
import type { Engine } from './engine.ts';
import { TONES } from './resources/tones.ts';

/**
 * The Light sliders for the picture that enters a node, or without one for the document's output.
 * Neither that node nor any adjustment after it has a say, so asking again gives the same.
 */
export function autoLight(
  engine: Pick<Engine, 'measure'>,
  document: TintypeDocument,
  node: string = '',
): Promise<Light> {
  return chooseLight((light) =>
    engine.measure(inLightAlone(document, node, light), TONES, undefined),
  );
}
