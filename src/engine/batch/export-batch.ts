import { mkdir } from 'node:fs/promises';
import { availableParallelism, totalmem } from 'node:os';
import { CLIP_PROFILES, type ClipResult } from '../../core/clip.ts';
import { photoPathOf } from '../../core/graph/recipe.ts';
import type { TintypeDocument } from '../../core/document/schema.ts';
import { TintypeError } from '../../core/errors.ts';
import type { ExportResult } from '../../core/export-options.ts';
import { patternFault, type Named } from '../../core/name-pattern.ts';
import type { Engine } from '../engine.ts';
import { withFileErrors } from '../files/file-error.ts';
import type { ExportRequest } from '../types.ts';
import { nameOutputs, type Destination } from './name-outputs.ts';

/**
 * Photos under way at once. A codec uses one core, so one photo decodes while another renders and a
 * third encodes. Each may need a gigabyte.
 */
const LANES = Math.max(
  1,
  Math.min(4, availableParallelism() + 1, Math.floor(totalmem() / 2 ** 31)),
);

export interface BatchPhoto extends Named {
  /** Called when its turn comes, since making it may decode the photo. */
  readonly document: () => TintypeDocument | Promise<TintypeDocument>;
}

export type BatchOutcome =
  { readonly result: ExportResult | ClipResult } | { readonly error: unknown };

export interface BatchRequest extends Omit<ExportRequest, 'recorder'>, Destination {
  /** Called as each photo ends, which may be out of order. */
  readonly onOutcome: (index: number, outcome: BatchOutcome) => void;
}

/** Exports photos into a folder, which it makes. One that fails is reported, and the rest go on. */
export async function exportBatch(
  engine: Engine,
  photos: readonly BatchPhoto[],
  request: BatchRequest,
): Promise<void> {
  const { folder, signal, onProgress, onOutcome } = request;
  const fault = patternFault(request.pattern, request.format);
  if (fault) throw new TintypeError(fault);
  await withFileErrors('write', folder, () => mkdir(folder, { recursive: true }));
  const paths = await nameOutputs(photos, request);
  const fractions = photos.map(() => 0);

  function advance(index: number, fraction: number): void {
    fractions[index] = fraction;
    onProgress?.(fractions.reduce((sum, each) => sum + each) / photos.length);
  }

  async function exportOne(index: number, photo: BatchPhoto): Promise<ExportResult | ClipResult> {
    const document = await photo.document();
    try {
      const own = { ...request, onProgress: (fraction: number) => advance(index, fraction) };
      const path = paths[index] ?? '';
      if (!photo.isClip) return await engine.export(document, path, own);
      const profile = CLIP_PROFILES.find((name) => name === own.profile);
      return await engine.exportClip(document, path, {
        ...own,
        profile,
        format: undefined,
        depth: undefined,
      });
    } finally {
      engine.forget(photoPathOf(document) ?? '');
    }
  }

  const waiting = photos.entries();
  async function lane(): Promise<void> {
    for (const [index, photo] of waiting) {
      if (signal?.aborted) return;
      const outcome = await exportOne(index, photo).then(
        (result) => ({ result }),
        (error: unknown) => ({ error }),
      );
      if ('result' in outcome || !signal?.aborted) onOutcome(index, outcome);
      advance(index, 1);
    }
  }
  await Promise.all(Array.from({ length: LANES }, lane));
  signal?.throwIfAborted();
}
