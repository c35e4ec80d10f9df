// Fresh memory costs more to touch than a frame costs to receive, so a drag uses one buffer.

/** Messages of one drag differ a little in length, by what comes with the pixels. */
const SLACK_BYTES = 32_768;

let spare: ArrayBuffer | undefined;

/** A buffer of at least `length` bytes. It may still hold an earlier message. */
export function bufferFor(length: number): ArrayBuffer {
  if (length < SLACK_BYTES) return new ArrayBuffer(length);
  const room = (spare?.byteLength ?? 0) - length;
  if (!spare || room < 0 || room > 2 * SLACK_BYTES) return new ArrayBuffer(length + SLACK_BYTES);
  const taken = spare;
  spare = undefined;
  return taken;
}

/** Says that nothing in a reply's buffer will be read again. */
export function recycleReply({ buffer }: Uint8Array<ArrayBuffer>): void {
  spare = buffer;
}
