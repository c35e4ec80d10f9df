import type { OpenedFile, OpenOutcome } from '../../../core/api/files.ts';
import { fileNameOf, isDocumentName } from '../../../core/file-names.ts';
import { dismissToast, showError, showToast } from '../../base/controls/toast-store.ts';
import { host } from '../../base/host/client.ts';
import type { OpeningControls } from '../../base/host/create-client.ts';
import { addFiles, showPhoto } from '../photos/store.ts';
import { importPreset } from '../presets/store.ts';
import { describe } from './describe-photo.ts';
import { loadEmbeddedPreview } from './embedded-preview.ts';

/** Follows the name of a file that a photo lacks. */
export function whyMissing({ isAdrift }: Pick<OpenedFile, 'isAdrift'>): string {
  return isAdrift ? 'cannot be reached from the browser' : 'cannot be found';
}

/** An opening that is quicker than this needs no message. */
const PATIENCE_MILLISECONDS = 400;

/** Reports the files that did not open, and imports those that are presets. */
function openedAmong(outcomes: readonly OpenOutcome[]): OpenedFile[] {
  return outcomes.flatMap((outcome) => {
    if (!('error' in outcome)) return [outcome];
    if (outcome.preset) void importPreset(outcome.preset, outcome.name).catch(showError);
    else showError(outcome.error);
    return [];
  });
}

/** For a photo that is not being shown. One that is says so itself. */
function reportMissing(file: OpenedFile): void {
  const {
    name,
    path,
    missing: [missing],
  } = file;
  if (!missing || missing === path) return;
  showError(`“${name}” needs “${fileNameOf(missing)}”, which ${whyMissing(file)}.`);
}

/**
 * Adds the files, and shows the one at `preferred` or else the first that is whole. That one, or
 * its preview, is decoded first, so a file that proves to be cut off changes nothing. Gives whether
 * one was shown.
 */
export async function acceptFiles(
  outcomes: readonly OpenOutcome[],
  preferred?: string,
): Promise<boolean> {
  const files = new Set(openedAmong(outcomes));
  const rank = ({ path, missing }: OpenedFile): number =>
    path === preferred ? -1 : missing.length;
  for (const first of [...files].sort((a, b) => rank(a) - rank(b))) {
    try {
      const waits = first.missing.length === 0 && !(await loadEmbeddedPreview(first));
      const info = waits ? await describe(first.edited ?? first.document) : first.info;
      const shown = { ...first, info };
      const all = [...files].map((file) => (file === first ? shown : file));
      showPhoto(addFiles(all, waits ? shown : undefined).get(shown.path)!.id);
      for (const file of files) if (file !== first) reportMissing(file);
      return true;
    } catch (error) {
      showError(error);
      files.delete(first);
    }
  }
  return false;
}

export function openDropped(files: readonly File[]): Promise<void> {
  const what = files.length === 1 ? `“${files[0]?.name}”` : `${files.length} files`;
  return openInTurn(what, true, (controls) => host.openDropped(files, controls));
}

export function openChosen(): Promise<void> {
  return openInTurn('files', false, (controls) => host.chooseAndOpen(controls));
}

/** Shows the first photo at once while the rest arrive. A document is shown in its photo's stead. */
async function openInTurn(
  what: string,
  hasBegun: boolean,
  open: (controls: OpeningControls) => Promise<unknown>,
): Promise<void> {
  const key = crypto.randomUUID();
  const stopping = new AbortController();
  const action = { label: 'Stop', run: () => stopping.abort() };
  let fraction: number | undefined;
  let timer: ReturnType<typeof setInterval> | undefined;
  let showing = false;

  function announce(): void {
    const progress = fraction !== undefined && fraction < 1 && { fraction, action };
    showToast({ kind: 'work', message: `Opening ${what}…`, ...progress }, key);
  }

  async function onOpened(outcomes: readonly OpenOutcome[], done: number): Promise<void> {
    fraction = done;
    timer ??= setInterval(announce, PATIENCE_MILLISECONDS);
    if (!showing || outcomes.some(({ name }) => isDocumentName(name))) {
      showing = (await acceptFiles(outcomes)) || showing;
    } else addFiles(openedAmong(outcomes));
  }

  if (hasBegun) timer = setInterval(announce, PATIENCE_MILLISECONDS);
  await open({ signal: stopping.signal, onOpened }).catch(showError);
  clearInterval(timer);
  dismissToast(key);
}

/** Reports each of the others. */
export function picturesOpened(outcomes: readonly OpenOutcome[]): OpenedFile[] {
  return outcomes.flatMap((outcome) => {
    if ('error' in outcome) showError(outcome.error);
    else if (isDocumentName(outcome.name)) showError(`“${outcome.name}” is not a picture.`);
    else return [outcome];
    return [];
  });
}
