// Edits are filed under fingerprints, so what goes into one must never change.

import { createHash } from 'node:crypto';
import { createReadStream } from 'node:fs';
import { peekInto, type ReadBytes } from '../files/read-bytes.ts';
import { checkReadable } from '../files/access.ts';
import { versionOf } from '../files/file-version.ts';
import { withFileErrors } from '../files/file-error.ts';
import { pictureDataOf, type Span } from './picture-data.ts';

const SAMPLES = 12;
const SAMPLE_BYTES = 8192;
const DIGITS = 32;

/** By path, so that asking again about a file that has not changed reads none of it. */
const known = new Map<string, { readonly version: string; readonly fingerprint: string }>();

/** Of exactly these bytes. */
export function fingerprintOfBytes(bytes: Uint8Array | string): string {
  return createHash('sha256').update(bytes).digest('hex').slice(0, DIGITS);
}

/** The same as that of its bytes. */
export async function fingerprintOfFile(path: string): Promise<string> {
  await checkReadable(path);
  const hash = createHash('sha256');
  await withFileErrors('open', path, async () => {
    for await (const chunk of createReadStream(path)) hash.update(chunk as Buffer);
  });
  return hash.digest('hex').slice(0, DIGITS);
}

/**
 * Tells one picture or clip from another, whatever its name and metadata, by the length of its
 * picture data and by samples spread from the first byte of that to the last.
 */
export async function fingerprintOfPicture(path: string): Promise<string> {
  const version = await versionOf(path);
  const last = known.get(path);
  const fingerprint = last?.version === version ? last.fingerprint : await sample(path);
  known.set(path, { version, fingerprint });
  return fingerprint;
}

function sample(path: string): Promise<string> {
  return peekInto(path, (read, size) => {
    const spans = pictureDataOf(read, size);
    const total = spans.reduce((sum, { start, end }) => sum + end - start, 0);
    const stride = Math.max(SAMPLE_BYTES, (total - SAMPLE_BYTES) / (SAMPLES - 1));
    const samples = Array.from({ length: SAMPLES }, (_, index) =>
      readAcross(read, spans, Math.round(index * stride), SAMPLE_BYTES),
    );
    return fingerprintOfBytes(Buffer.concat([Buffer.from(`${total} `), ...samples.flat()]));
  });
}

/** Reads as if the spans lay end to end. */
function readAcross(read: ReadBytes, spans: readonly Span[], at: number, length: number): Buffer[] {
  let passed = 0;
  return spans.flatMap(({ start, end }) => {
    const first = start + at - passed;
    const [from, to] = [Math.max(start, first), Math.min(end, first + length)];
    passed += end - start;
    return from < to ? [read(from, to - from)] : [];
  });
}
