import { basename } from 'node:path';
import { filePathsOf } from '../../core/graph/paths.ts';
import type { TintypeDocument } from '../../core/document/schema.ts';
import { OUTPUT_FORMATS, type FormatName } from '../../core/export-options.ts';
import { longEdgeOf, scaledSize } from '../../core/geometry.ts';
import { stretch } from '../../core/operations/resample.ts';
import { plan } from '../../core/plan/plan.ts';
import { writePicture } from '../codecs/encode.ts';
import { JpegEncoder } from '../codecs/jpeg-encoder.ts';
import { checkRoomFor, resolveTarget } from '../codecs/target.ts';
import { stage } from '../job.ts';
import type { Resolved } from '../resources/provider.ts';
import { carryMetadata } from './carry-metadata.ts';
import { renderGainMap } from './render-gain-map.ts';
import { renderInBands } from '../render/render-in-bands.ts';
import type { RenderQueue } from '../render/render-queue.ts';
import type { ExportRequest, ExportResult } from '../types.ts';

/** The encoders report no progress; rendering stands for this much of the whole. */
const RENDER_SHARE = 0.7;

/** Of that, where there is a gain map to render first. */
const GAIN_MAP_SHARE = 0.3;

/** Takes the document as lowered at scale 1, and a way to lower it smaller. */
export async function exportPicture(
  queue: RenderQueue,
  document: TintypeDocument,
  resolved: Resolved & { readonly at: (scale: number) => Promise<Resolved> },
  path: string,
  request: ExportRequest,
): Promise<ExportResult> {
  const { signal, onProgress, longEdge = Infinity, hdr = false, force = false } = request;
  const { file } = resolved;
  const full = resolved.lowered.picture.size;
  const size = scaledSize(full, Math.min(1, longEdge / longEdgeOf(full)));
  const target = await resolveTarget(path, request, file?.info, size, filePathsOf(document));
  const { format, depth, profile } = target;
  const lowered = (hdr && depth === 32 && resolved.lowerHdr?.()) || resolved.lowered;

  // Filters run at full size, where they are exact, and the result is shrunk.
  const shrunk = { ...lowered, picture: stretch(lowered.picture, size, size) };
  const alpha = OUTPUT_FORMATS[format].alpha ? 'if-needed' : 'flatten';
  const encoding = { profile, depth, alpha, dither: true } as const;
  checkRoomFor(path, format, { ...size, ...plan(shrunk, { encoding }).output });
  // It is read while the picture renders.
  const metadata = carryMetadata(
    file?.path,
    request.metadata ?? 'all',
    { ...size, ...target },
    hdr,
  );
  const mapShare = hdr && format === 'jpeg' ? RENDER_SHARE * GAIN_MAP_SHARE : 0;
  // First, so that its samples are gone before the picture's own take memory.
  const gainMap =
    mapShare > 0
      ? await renderGainMap(queue, resolved.at, { ...size, ...target }, stage(request, 0, mapShare))
      : undefined;
  const jpeg = format === 'jpeg' ? new JpegEncoder(target.quality) : undefined;
  const pixels = await renderInBands(queue, shrunk, encoding, {
    ...stage(request, mapShare, RENDER_SHARE),
    onRows: (rendered, end) => jpeg?.advance(rendered, end),
    watcher: request.recorder?.watch(document),
  });
  const bytes = await writePicture(pixels, path, {
    ...target,
    metadata,
    jpeg,
    gainMap,
    force,
    signal,
  });
  onProgress?.(1);
  return {
    ...size,
    path,
    format,
    depth,
    profile,
    bytes,
    warnings: [
      ...resolved.warnings,
      ...(hdr && depth !== 32 && !gainMap ? [whyNoHdr(path, format)] : []),
    ],
  };
}

function whyNoHdr(path: string, format: FormatName): string {
  const name = basename(path);
  if (format === 'jpeg') return `Nothing in "${name}" is brighter in HDR, so it is a plain JPEG.`;
  return `"${name}" holds the standard picture. Only a JPEG or a 32-bit TIFF can hold HDR.`;
}
