import type { OpenedFile, OpenOutcome } from '../../../core/api/files.ts';
import { byName, isDocumentName, stemOf } from '../../../core/file-names.ts';
import { seriesAmong } from '../../../core/graph/stack-document.ts';
import { withProgress } from '../../base/controls/toast-store.ts';
import { host } from '../../base/host/client.ts';
import type { OpeningControls } from '../../base/host/create-client.ts';
import { showView } from '../layout.ts';
import type { ListedFile } from '../photos/photo.ts';
import { listedFiles, selectedFiles, usePhotos, type PhotosState } from '../photos/store.ts';
import { acceptFiles, picturesOpened } from './opening.ts';

type Named = Pick<OpenedFile, 'name' | 'path'>;

const isPicture = ({ name, missing }: ListedFile): boolean =>
  !isDocumentName(name) && missing.length === 0;

export function selectedPictures(state: PhotosState = usePhotos.getState()): ListedFile[] {
  return selectedFiles(state).filter(isPicture);
}

export function openPictures(state: PhotosState = usePhotos.getState()): ListedFile[] {
  return listedFiles(state).filter(isPicture);
}

/** Opens a new stack of the files as a photo, in the Stack view. Gives whether it did. */
export async function startStack(files: readonly Named[], name?: string): Promise<boolean> {
  const paths = [...new Set(files.map(({ path }) => path))];
  const stem = name ?? `${stemOf(files[0]?.name ?? '')} stack`;
  const opened = await acceptFiles(await host.call('stack.create', { paths, name: stem }));
  if (opened) showView('stack');
  return opened;
}

/** The pictures that `open` gives, in the order of their names. None joins the filmstrip. */
export async function readFrames(
  open: (controls: OpeningControls) => Promise<readonly OpenOutcome[]>,
): Promise<OpenedFile[]> {
  const outcomes = await withProgress('Cancel', async (signal, show) => {
    const all = await open({
      signal,
      onOpened: async (_, done) => show('Opening the frames…', done),
    });
    return signal.aborted ? [] : all;
  });

  const frames = picturesOpened(outcomes);
  return seriesAmong(frames, ({ info }) => info.format === 'clip').sort(byName);
}

export async function stackFiles(open: Parameters<typeof readFrames>[0]): Promise<void> {
  const frames = await readFrames(open);
  if (frames.length > 0) await startStack(frames);
}
