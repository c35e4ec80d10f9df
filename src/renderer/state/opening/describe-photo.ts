import { photoPathOf } from '../../../core/graph/recipe.ts';
import type { TintypeDocument } from '../../../core/document/schema.ts';
import type { PictureInfo } from '../../../core/picture-info.ts';
import { showToast } from '../../base/controls/toast-store.ts';
import { host } from '../../base/host/client.ts';
import { dropEmbeddedPreview, loadEmbeddedPreview } from './embedded-preview.ts';
import { currentPhoto, updatePhoto, usePhotos } from '../photos/store.ts';

/** Has the document's photo decoded, and passes on any warning about it. */
export async function describe(document: TintypeDocument): Promise<PictureInfo> {
  const info = await host.call('files.describe', { path: photoPathOf(document) ?? '' });
  for (const message of info.warnings) showToast({ kind: 'warning', message });
  return info;
}

/** Photos open from their headers alone. The rest is learnt as each is first shown. */
export function describeShownPhotos(): void {
  let asked: string | undefined;
  usePhotos.subscribe((state) => {
    const photo = currentPhoto(state);
    const wanted = photo && !photo.described && photo.missing.length === 0 ? photo.id : undefined;
    if (wanted === asked) return;
    asked = wanted;
    if (!photo || !wanted) return;
    void loadEmbeddedPreview(photo);
    describe(photo.document).then(
      (info) => updatePhoto(photo.id, () => ({ info, described: true })),
      // The canvas meets the same fault, and reports it.
      () => asked === photo.id && dropEmbeddedPreview(),
    );
  });
}
