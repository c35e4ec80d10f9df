import type { TintypeDocument } from '../../core/document/schema.ts';
import { MEASURED_EDGE, MEASURED_ENCODING } from '../../core/filters/measurement.ts';
import { longEdgeOf } from '../../core/geometry.ts';
import type { Pixels } from '../../core/pixels.ts';
import type { Engine } from '../../engine/index.ts';

/** The document's output, as a filter that measured it would see it. */
export async function measuredPixelsOf(engine: Engine, document: TintypeDocument): Promise<Pixels> {
  const { fullSize } = await engine.describeDocument(document, { lenient: true });
  const scale = Math.min(1, MEASURED_EDGE / longEdgeOf(fullSize));
  return engine.render(document, { ...MEASURED_ENCODING, scale, lenient: true });
}
