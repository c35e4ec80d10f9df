import { blake2s } from '@noble/hashes/blake2.js';
import { bytesToHex, utf8ToBytes } from '@noble/hashes/utils.js';
import { bytesOf } from '../pixels.ts';

/** A short name for some content: equal keys mean equal pixels. */
export function contentKey(description: string, data?: ArrayBufferView): string {
  const hash = blake2s.create({ dkLen: 12 }).update(utf8ToBytes(`${description}\0`));
  if (data) hash.update(bytesOf(data));
  return bytesToHex(hash.digest());
}
