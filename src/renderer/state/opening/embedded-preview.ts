import { create } from 'zustand';
import type { OpenedFile, SmallPicture } from '../../../core/api/files.ts';
import { photoPathOf } from '../../../core/graph/recipe.ts';
import { host } from '../../base/host/client.ts';

interface PreviewState {
  /** Of the opened file that it is for. */
  readonly path?: string;
  readonly image?: SmallPicture;
}

export const useEmbeddedPreview = create<PreviewState>(() => ({}));

export function dropEmbeddedPreview(): void {
  useEmbeddedPreview.setState({}, true);
}

/** Gives whether the file is slow to decode and has a preview, which is then ready to be shown. */
export async function loadEmbeddedPreview({
  path,
  document,
}: Pick<OpenedFile, 'path' | 'document'>): Promise<boolean> {
  if (useEmbeddedPreview.getState().path === path)
    return useEmbeddedPreview.getState().image !== undefined;
  useEmbeddedPreview.setState({ path }, true);
  const preview = await host
    .call('files.preview', { path: photoPathOf(document) ?? '' })
    // Decoding meets the same fault, and reports it.
    .catch(() => undefined);
  if (!preview || useEmbeddedPreview.getState().path !== path) return false;
  useEmbeddedPreview.setState({ image: preview });
  return true;
}
