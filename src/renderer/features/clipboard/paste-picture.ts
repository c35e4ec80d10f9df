import { PASTED_NAME } from '../../../core/api/clipboard.ts';
import type { OpenOutcome } from '../../../core/api/files.ts';
import { TintypeError } from '../../../core/errors.ts';
import { host } from '../../base/host/client.ts';
import { acceptFiles, openDropped } from '../../state/opening/opening.ts';

/** What browsers call a picture that is on the clipboard and in no file. */
const NAMELESS = 'image.png';

export function openPasted(files: readonly File[]): Promise<void> {
  return openDropped(
    files.map((file) => (file.name === NAMELESS ? new File([file], PASTED_NAME) : file)),
  );
}

async function openInBrowser(): Promise<readonly OpenOutcome[]> {
  const items = await navigator.clipboard.read().catch(() => {
    throw new TintypeError(
      'The browser did not let Tintype read the clipboard, so paste with the keyboard.',
    );
  });
  const png = await items.find(({ types }) => types.includes('image/png'))?.getType('image/png');
  return png ? host.openDropped([new File([png], PASTED_NAME)]) : [];
}

/** For the command, which comes with no paste event to read. */
export async function openClipboard(): Promise<void> {
  const outcomes = await (host.name === 'web' ? openInBrowser() : host.call('clipboard.open'));
  if (outcomes.length === 0) throw new TintypeError('There is no picture on the clipboard.');
  await acceptFiles(outcomes);
}
