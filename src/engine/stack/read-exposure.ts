import { ourFileAt } from '../codecs/thumbnail.ts';
import { FIELD_TYPES, type Field } from '../containers/tiff-directory.ts';

const TAGS = { seconds: 33434, fNumber: 33437, iso: 34855 };

/** Seconds times ISO over the f-number squared, where the file gives at least the first. */
export async function readExposure(path: string): Promise<number | undefined> {
  const file = await ourFileAt(path);
  const photo = (await file?.readMetadata().catch(() => undefined))?.exif?.photo;
  const seconds = numberIn(photo?.get(TAGS.seconds));
  const [fNumber = 1, iso = 100] = [TAGS.fNumber, TAGS.iso].map((tag) => numberIn(photo?.get(tag)));
  return seconds && (seconds * iso) / fNumber ** 2;
}

/** A field's first value, if that is above 0. */
function numberIn(field: Field | undefined): number | undefined {
  const bytes = Buffer.from(field?.bytes ?? []);
  let value = 0;
  if (field?.type === FIELD_TYPES.short && bytes.length >= 2) value = bytes.readUInt16LE();
  if (field?.type === FIELD_TYPES.rational && bytes.length >= 8) {
    value = bytes.readUInt32LE() / bytes.readUInt32LE(4);
  }
  return value > 0 && Number.isFinite(value) ? value : undefined;
}
