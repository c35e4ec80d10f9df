import type { TintypeDocument } from '../core/document/schema.ts';
import { MEASURED_EDGE, MEASURED_ENCODING } from '../core/filters/measurement.ts';
import { longEdgeOf } from '../core/geometry.ts';
import type { Pixels } from '../core/pixels.ts';
import type { Context } from './context.ts';

/** The least that can be rendered to learn a picture's size. */
const ONE_PIXEL = { scale: 0.01, region: { x: 0, y: 0, width: 1, height: 1 }, lenient: true };

/** The document's output, as a filter that measured it would see it. */
export async function measuredPixelsOf(
  { engine, grants }: Context,
  document: TintypeDocument,
): Promise<Pixels> {
  grants.check(document);
  const { fullSize } = await engine.render(document, ONE_PIXEL);
  const scale = Math.min(1, MEASURED_EDGE / longEdgeOf(fullSize));
  return engine.render(document, { ...MEASURED_ENCODING, scale, lenient: true });
}
