import { LUT_EXTENSIONS } from '../../../core/api/color.ts';
import type { OpenedFile } from '../../../core/api/files.ts';
import type { TintypeDocument } from '../../../core/document/schema.ts';
import { fileNameOf } from '../../../core/file-names.ts';
import { filePathsOf, withMovedFiles } from '../../../core/graph/paths.ts';
import { showError } from '../../base/controls/toast-store.ts';
import { host } from '../../base/host/client.ts';
import { pickFiles } from '../../base/host/pick-files.ts';
import { keepLut } from '../../state/opening/luts.ts';
import { picturesOpened } from '../../state/opening/opening.ts';
import { commitEdit } from '../../state/photos/editing.ts';
import { rewrite } from '../../state/photos/history.ts';
import type { ListedFile, Photo } from '../../state/photos/photo.ts';
import {
  addFile,
  addFiles,
  closeFiles,
  currentPhoto,
  listedFiles,
  showPhoto,
  updatePhoto,
  usePhotos,
} from '../../state/photos/store.ts';
import { EARLIER_EDITS } from '../../state/photos/work.ts';
import { forgetEdits } from './autosave.ts';

/** Long enough for a file to have changed. */
const AWAY_MILLISECONDS = 500;

/** Even with no moves the documents are new, which has the canvas try again. */
function withMoves(photo: Photo, moves: ReadonlyMap<string, string>): Partial<Photo> {
  const history = rewrite(photo.history, (document) => withMovedFiles(document, moves));
  return { history, document: history.present.document, described: false };
}

/** Other pictures may have taken their places, as on a card that has been used again. */
async function reopenReplaced(listed: readonly ListedFile[]): Promise<void> {
  const files = listed.map(({ path, fingerprint }) => ({ path, fingerprint }));
  const outcomes = await host.call('files.reopen', { files }).catch(() => []);
  const opened = outcomes.flatMap((outcome) => ('error' in outcome ? [] : [outcome]));
  if (opened.length === 0) return;
  const stillOpen = new Set(listedFiles().map(({ path }) => path));
  addFiles(opened.filter(({ path }) => stillOpen.has(path)));
}

/** Looks for what the current photo lacks, and whether it or any of `others` has been replaced. */
async function checkFiles(others: readonly ListedFile[] = []): Promise<void> {
  const asked = currentPhoto();
  if (!asked) return;
  void reopenReplaced([...new Set([asked, ...others])]);
  const missing = await host
    .call('files.missing', { document: asked.document })
    .catch(() => undefined);
  const photo = currentPhoto();
  if (!missing || filesKeyOf(photo) !== filesKeyOf(asked)) return;
  if (JSON.stringify(missing) === JSON.stringify(photo?.missing)) return;
  updatePhoto(asked.id, (now) => ({
    missing,
    ...(missing.length === 0 && withMoves(now, new Map())),
  }));
}

function filesKeyOf(photo?: Photo): string {
  return JSON.stringify(photo && [photo.id, filePathsOf(photo.history.present.document)]);
}

/**
 * Files go and come back while the user is in the Finder, so it looks on their return too. A card can
 * be changed with the window in front, so it also looks as their hands come back to it.
 */
export function watchForMissingFiles(): void {
  let lastInput = 0;
  for (const type of ['pointermove', 'keydown']) {
    window.addEventListener(type, ({ timeStamp }) => {
      if (timeStamp - lastInput > AWAY_MILLISECONDS) void checkFiles();
      lastInput = timeStamp;
    });
  }
  window.addEventListener('focus', () => void checkFiles(listedFiles()));
  usePhotos.subscribe((now, earlier) => {
    const [photo, before] = [currentPhoto(now), currentPhoto(earlier)];
    if (photo?.history !== before?.history && filesKeyOf(photo) !== filesKeyOf(before))
      void checkFiles();
  });
}

/** The picture in its new place may have edits of its own, so these arrive as a step to undo. */
function handOver(photo: Photo, found: OpenedFile, document: TintypeDocument): void {
  showPhoto(addFile(found));
  commitEdit(EARLIER_EDITS, () => document);
  // Edits that know their picture stay with it, wherever it may turn up.
  if (!photo.fingerprint) forgetEdits(photo);
  closeFiles([photo.id]);
}

function relink({ id }: Photo, moves: ReadonlyMap<string, string>): void {
  updatePhoto(id, (photo) => ({
    ...withMoves(photo, moves),
    missing: photo.missing.filter((path) => !moves.has(path)),
  }));
}

async function locateLut(photo: Photo, lost: string): Promise<void> {
  const [file] = await pickFiles(LUT_EXTENSIONS);
  if (file) relink(photo, new Map([[lost, await keepLut(file)]]));
}

/** Asks where a missing file is now. Others that are chosen with it are matched by name. */
export async function locate(photo: Photo, lost: string): Promise<void> {
  const luts = photo.document.nodes.filter(({ type }) => type === 'lut');
  if (filePathsOf({ ...photo.document, nodes: luts }).includes(lost)) return locateLut(photo, lost);

  const chosen = picturesOpened(await host.chooseAndOpen());

  const found = new Map<string, OpenedFile>();
  for (const path of photo.missing) {
    const namesake = chosen.find(({ name }) => name.normalize() === fileNameOf(path).normalize());
    if (namesake) found.set(path, namesake);
  }
  if (found.size === 0 && chosen.length === 1 && chosen[0]) found.set(lost, chosen[0]);
  if (found.size === 0) {
    if (chosen.length > 0) showError(`None of those files is “${fileNameOf(lost)}”.`);
    return;
  }

  const moves = new Map([...found].map(([from, { path }]) => [from, path]));
  const itself = found.get(photo.path);
  if (itself && itself.path !== photo.path)
    handOver(photo, itself, withMovedFiles(photo.document, moves));
  else relink(photo, moves);
}
