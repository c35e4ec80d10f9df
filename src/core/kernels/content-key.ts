import { blake2s } from '@noble/hashes/blake2.js';
import { bytesToHex, utf8ToBytes } from '@noble/hashes/utils.js';
import { bytesOf } from '../pixels.ts';

/** A short name for some content: equal keys mean equal pixels. */
export function contentKey(description: string, data?: ArrayBufferView): string {
  const hash = blake2s.create({ dkLen: 12 }).update(utf8ToBytes(`${description}\0`));
  if (data) hash.update(bytesOf(data));
  return bytesToHex(hash.digest());
}

const MAX_REMEMBERED = 8192;
const remembered = new Map<string, string>();

/** The same for a call's few words. Every frame of a drag asks again for those before the slider. */
export function callKey(description: string, words: Int32Array): string {
  const content = `${description}\0${words.join()}`;
  const key = remembered.get(content) ?? contentKey(description, words);
  if (remembered.size >= MAX_REMEMBERED) remembered.clear();
  remembered.set(content, key);
  return key;
}
