import type { Args } from '../../../core/api/index.ts';
import type { Preview } from '../../../core/api/preview.ts';
import { hasCode } from '../../../core/api/reply.ts';
import { showError } from '../../base/controls/toast-store.ts';
import { host } from '../../base/host/client.ts';
import { currentPhoto } from '../photos/store.ts';

/** Gives nothing if the frame is no longer wanted, or if it failed, which the user is then told. */
export async function requestPreview(
  args: Args<'preview.render'>,
  isWanted: () => boolean = () => true,
): Promise<Preview | undefined> {
  try {
    const preview = await host.call('preview.render', args);
    return isWanted() ? preview : undefined;
  } catch (error) {
    // A lost host and a missing file are each explained elsewhere in the window.
    const explained = hasCode(error, 'disconnected') || Boolean(currentPhoto()?.missing.length);
    const expected = explained || hasCode(error, 'superseded');
    if (isWanted() && !expected) showError(error, 'preview');
    return undefined;
  }
}
