// IPTC's Information Interchange Model: a run of datasets, each named by a record and a number.
// JPEG and PNG wrap the run in one of Photoshop's resource blocks.
const DATASET_MARKER = 0x1c;
const DATASET_HEADER_BYTES = 5;
/** A resource's signature, and the number of the one that holds IPTC. */
const RESOURCE_START = '8BIM\x04\x04';

/** Location code and name, city, sub-location, province, and country code and name. */
const PLACES = new Set(['2:26', '2:27', '2:90', '2:92', '2:95', '2:100', '2:101']);
/** Orientation, the rasterised caption and the preview. */
const STALE = new Set(['2:131', '2:125', '2:200', '2:201', '2:202']);

export interface Dataset {
  /** Its record and number: "2:25". */
  readonly name: string;
  /** As stored, with its header. */
  readonly bytes: Buffer;
  readonly value: Buffer;
}

/** The datasets worth keeping. */
export function carryIptc(block: Buffer, keepLocation: boolean): Buffer | undefined {
  const kept = datasetsOf(block).filter(
    ({ name }) => !STALE.has(name) && (keepLocation || !PLACES.has(name)),
  );
  return kept.length > 0 ? Buffer.concat(kept.map(({ bytes }) => bytes)) : undefined;
}

/** Of a bare or a wrapped run, as far as it is sound. */
export function datasetsOf(block: Buffer): Dataset[] {
  const run = block[0] === DATASET_MARKER ? block : unwrap(block);
  const datasets: Dataset[] = [];
  let at = 0;
  while (run[at] === DATASET_MARKER && at + DATASET_HEADER_BYTES <= run.length) {
    const length = run.readUInt16BE(at + 3);
    const end = at + DATASET_HEADER_BYTES + length;
    // The top bit marks a dataset of 32 KB or more, which only a preview is.
    if (length >= 0x8000 || end > run.length) break;
    const bytes = run.subarray(at, end);
    const name = `${run[at + 1]}:${run[at + 2]}`;
    datasets.push({ name, bytes, value: bytes.subarray(DATASET_HEADER_BYTES) });
    at = end;
  }
  return datasets;
}

export function photoshopBlock(run: Buffer): Buffer {
  const head = Buffer.concat([Buffer.from(RESOURCE_START)], 12);
  head.writeUInt32BE(run.length, 8);
  return Buffer.concat([head, run, Buffer.alloc(run.length % 2)]);
}

function unwrap(block: Buffer): Buffer {
  const start = block.indexOf(RESOURCE_START);
  if (start < 0) return Buffer.alloc(0);
  // The resource's name is a length and that many letters, padded to an even size.
  const name = start + RESOURCE_START.length;
  const run = name + (((block[name] ?? 0) + 2) & ~1) + 4;
  return block.subarray(run, run + block.readUInt32BE(run - 4));
}
