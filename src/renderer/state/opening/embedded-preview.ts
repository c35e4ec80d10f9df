import { create } from 'zustand';
import type { OpenedFile } from '../../../core/api/files.ts';
import { photoPathOf } from '../../../core/graph/recipe.ts';
import { host } from '../../base/host/client.ts';

interface StandInState {
  /** Of the opened file that it is for. */
  readonly path?: string;
  readonly image?: ImageData;
}

export const useStandIn = create<StandInState>(() => ({}));

export function dropStandIn(): void {
  useStandIn.setState({}, true);
}

/** Gives whether the file is slow to decode and has a preview, which is then ready to be shown. */
export async function loadStandIn({
  path,
  document,
}: Pick<OpenedFile, 'path' | 'document'>): Promise<boolean> {
  if (useStandIn.getState().path === path) return useStandIn.getState().image !== undefined;
  useStandIn.setState({ path }, true);
  const preview = await host
    .call('files.preview', { path: photoPathOf(document) ?? '' })
    // Decoding meets the same fault, and reports it.
    .catch(() => undefined);
  if (!preview || useStandIn.getState().path !== path) return false;
  const { pixels, width, height } = preview;
  useStandIn.setState({ image: new ImageData(new Uint8ClampedArray(pixels), width, height) });
  return true;
}
