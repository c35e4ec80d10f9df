// Fresh memory costs more to touch than a frame costs to receive, so a drag uses one buffer.

/** Messages of one drag differ a little in length, by what comes with the pixels. */
const SLACK_BYTES = 32_768;

const pool: { spare?: ArrayBuffer } = {};

/** A buffer of at least `length` bytes. It may still hold an earlier message. */
export function bufferFor(length: number): ArrayBuffer {
  if (length < SLACK_BYTES) return new ArrayBuffer(length);
  const { spare } = pool;
  const room = (spare?.byteLength ?? 0) - length;
  if (!spare || room < 0 || room > 2 * SLACK_BYTES) return new ArrayBuffer(length + SLACK_BYTES);
  pool.spare = undefined;
  return spare;
}

/** Says that nothing in a reply's buffer will be read again. */
export function recycleReply({ buffer }: Uint8Array<ArrayBuffer>): void {
  pool.spare = buffer;
}
