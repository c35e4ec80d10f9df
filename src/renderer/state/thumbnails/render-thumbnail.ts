import { LRUCache } from 'lru-cache';
import type { Preview } from '../../../core/api/preview.ts';
import type { TintypeDocument } from '../../../core/document/schema.ts';
import type { Size } from '../../../core/geometry.ts';
import { mainSourcePathOf } from '../../../core/graph/graph.ts';
import { needsSlowResource } from '../../../core/graph/needs.ts';
import { contentKey } from '../../../core/kernels/content-key.ts';
import { host } from '../../base/host/client.ts';
import type { ListedFile } from '../photos/photo.ts';
import { listedFiles } from '../photos/store.ts';
import { useResources } from '../resources.ts';
import { scaleToCover } from './subject.ts';

const USUAL_PHOTO: Size = { width: 4000, height: 3000 };

/** The browser brings it into a narrower screen's gamut. */
export const THUMBNAIL_PROFILE = 'display-p3';

/** A few screenfuls, so that undoing, searching and scrolling back render nothing. */
const kept = new LRUCache<string, ImageBitmap>({ max: 200 });

function photoIn(subject: TintypeDocument): ListedFile | undefined {
  const path = mainSourcePathOf(subject, subject.output);
  return listedFiles().find((file) => file.path === path);
}

async function render(document: TintypeDocument, box: Size): Promise<ImageBitmap> {
  const profile = THUMBNAIL_PROFILE;
  const at = (scale: number): Promise<Preview> =>
    host.call('preview.render', { document, scale, profile, lane: 'thumbnails' });

  // Only a frame tells the picture's size, which a crop or a second photo changes.
  const guess = scaleToCover(photoIn(document)?.info ?? USUAL_PHOTO, box);
  const first = await at(guess);
  const needed = scaleToCover(first.fullSize, box);
  const { pixels, region } = needed === guess ? first : await at(needed);
  const samples = new Uint8ClampedArray(pixels);
  return createImageBitmap(
    new ImageData(samples, region.width, region.height, { colorSpace: profile }),
  );
}

function keyOf(subject: TintypeDocument, { width, height }: Size): string {
  const made = subject.nodes.some(needsSlowResource) && useResources.getState().made;
  // Another picture may come to lie at the same path.
  return contentKey(JSON.stringify([width, height, made, photoIn(subject)?.fingerprint, subject]));
}

export function keptThumbnail(subject: TintypeDocument, box: Size): ImageBitmap | undefined {
  return kept.get(keyOf(subject, box));
}

/** The whole picture, with enough pixels to cover `box`, which is in device pixels. */
export async function renderThumbnail(subject: TintypeDocument, box: Size): Promise<ImageBitmap> {
  const key = keyOf(subject, box);
  const image = kept.get(key) ?? (await render(subject, box));
  kept.set(key, image);

  return image;
}
