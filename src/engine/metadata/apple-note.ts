// The two tags of an iPhone's maker's note that say how much its gain map brightens.
import type { Exif } from './exif.ts';

/** Then comes a big-endian TIFF directory, whose offsets count from the start of the note. */
const SIGNATURE = 'Apple iOS\0\0\x01MM';
const FIRST_ENTRY = SIGNATURE.length + 2;
const ENTRY_BYTES = 12;
const TAGS = { headroom: 33, gain: 48 };

export function appleHdrTagsOf(
  exif: Exif | undefined,
): Record<keyof typeof TAGS, number | undefined> {
  const note = Buffer.from(exif?.makerNote?.bytes ?? []);
  const fractionOf = (tag: number): number | undefined => {
    const at = entriesOf(note)
      .find((entry) => entry.readUInt16BE() === tag)
      ?.readUInt32BE(8);
    return at === undefined ? undefined : note.readInt32BE(at) / note.readInt32BE(at + 4);
  };
  return { headroom: fractionOf(TAGS.headroom), gain: fractionOf(TAGS.gain) };
}

/** The rest of the note stays where it lies. */
export function withoutAppleHdrTags(exif: Exif): Exif {
  const note = Buffer.from(exif.makerNote?.bytes ?? []);
  const entries = entriesOf(note);
  if (!exif.makerNote || entries.length === 0) return exif;
  const kept = entries.filter((entry) => !Object.values(TAGS).includes(entry.readUInt16BE()));
  note.writeUInt16BE(kept.length, SIGNATURE.length);
  Buffer.concat(kept, entries.length * ENTRY_BYTES).copy(note, FIRST_ENTRY);
  return { ...exif, makerNote: { ...exif.makerNote, bytes: note } };
}

function entriesOf(note: Buffer): Buffer[] {
  if (note.length < FIRST_ENTRY || !note.toString('latin1', 0, FIRST_ENTRY).startsWith(SIGNATURE))
    return [];
  return Array.from({ length: note.readUInt16BE(SIGNATURE.length) }, (_, index) =>
    note.subarray(FIRST_ENTRY + index * ENTRY_BYTES, FIRST_ENTRY + (index + 1) * ENTRY_BYTES),
  ).filter(({ length }) => length === ENTRY_BYTES);
}
