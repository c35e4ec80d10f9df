import type { EditsChange, KeepOutcome } from '../../../core/api/edits.ts';
import { MAX_CALL_BYTES } from '../../../core/api/preview-channel.ts';
import { STORED_STEPS, trimHistory } from '../../../core/autosave/stored-history.ts';
import { pack } from '../../../core/autosave/packing.ts';
import type { Client } from '../../base/host/create-client.ts';

/** Leaves room for characters of more than one byte. */
const MAX_CHARACTERS = MAX_CALL_BYTES * 0.75;

/**
 * In one call, which holds the same edits for over ten thousand photos. What is too large for
 * that is sent in halves, and one photo that is too large by itself is sent with fewer steps.
 */
export async function sendChanges(
  host: Pick<Client, 'call'>,
  changes: readonly EditsChange[],
  reach: number = STORED_STEPS,
): Promise<readonly KeepOutcome[]> {
  const packed = pack(
    changes.map(({ history, ...change }) => ({
      ...change,
      history: history && trimHistory(history, reach),
    })),
  );
  if (reach === 0 || JSON.stringify(packed).length < MAX_CHARACTERS) {
    return host.call('edits.keep', { changes: packed });
  }
  if (changes.length === 1) return sendChanges(host, changes, reach >> 1);
  const half = changes.length >> 1;
  const first = await sendChanges(host, changes.slice(0, half));
  return [...first, ...(await sendChanges(host, changes.slice(half)))];
}
