import { filePathsOf } from '../../core/graph/paths.ts';
import type { TintypeDocument } from '../../core/document/schema.ts';
import { OUTPUT_FORMATS } from '../../core/export-options.ts';
import { longEdgeOf, scaledSize } from '../../core/geometry.ts';
import { stretch } from '../../core/operations/resample.ts';
import { plan } from '../../core/plan/plan.ts';
import { writePicture } from '../codecs/encode.ts';
import { JpegEncoder } from '../codecs/jpeg-encoder.ts';
import { checkRoomFor, resolveTarget } from '../codecs/target.ts';
import type { Resolved } from '../resources/provider.ts';
import { carryMetadata } from './carry-metadata.ts';
import { renderInBands } from '../render/render-in-bands.ts';
import type { RenderQueue } from '../render/render-queue.ts';
import type { ExportRequest, ExportResult } from '../types.ts';

/** The encoders report no progress; rendering stands for this much of the whole. */
const RENDER_SHARE = 0.7;

/** Takes the document as lowered at scale 1. */
export async function exportPicture(
  queue: RenderQueue,
  document: TintypeDocument,
  { lowered, file, warnings }: Resolved,
  path: string,
  request: ExportRequest,
): Promise<ExportResult> {
  const { signal, onProgress, longEdge = Infinity, force = false } = request;
  const full = lowered.picture.size;
  const size = scaledSize(full, Math.min(1, longEdge / longEdgeOf(full)));
  const target = await resolveTarget(path, request, file?.info, size, filePathsOf(document));
  const { format, depth, profile } = target;

  // Filters run at full size, where they are exact, and the result is shrunk.
  const shrunk = { ...lowered, picture: stretch(lowered.picture, size, size) };
  const alpha = OUTPUT_FORMATS[format].alpha ? 'if-needed' : 'flatten';
  const encoding = { profile, depth, alpha, dither: true } as const;
  checkRoomFor(path, format, { ...size, ...plan(shrunk, { encoding }).output });
  // It is read while the picture renders.
  const metadata = carryMetadata(file?.path, request.metadata ?? 'all', { ...size, ...target });
  const jpeg = format === 'jpeg' ? new JpegEncoder(target.quality) : undefined;
  const pixels = await renderInBands(queue, shrunk, encoding, {
    signal,
    onRows: (rendered, end) => jpeg?.advance(rendered, end),
    watcher: request.recorder?.watch(document),
    onProgress: (fraction) => onProgress?.(fraction * RENDER_SHARE),
  });
  const bytes = await writePicture(pixels, path, { ...target, metadata, jpeg, force, signal });
  onProgress?.(1);
  return {
    ...size,
    path,
    format,
    depth,
    profile,
    bytes,
    warnings,
  };
}
