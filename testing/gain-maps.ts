// Files with gain maps, put together from the specifications and not by the code under test.
import { childrenOf } from '../src/engine/containers/boxes.ts';

const be = (bytes: number, ...values: readonly number[]): Buffer =>
  Buffer.concat(
    values.map((value) => {
      const stored = Buffer.alloc(4);
      stored.writeUInt32BE(value >>> 0);
      return stored.subarray(4 - bytes);
    }),
  );

const join = (...parts: readonly (Buffer | string)[]): Buffer =>
  Buffer.concat(parts.map((part) => (typeof part === 'string' ? Buffer.from(part) : part)));

/** The range in stops, the gamma, and the offsets of the base and of the other picture. */
type IsoChannel = readonly [min: number, max: number, gamma: number, base: number, other: number];

/** ISO 21496-1's metadata, for one channel or three. The headrooms are the base's and the other's. */
export function isoMetadata(
  headrooms: readonly [number, number],
  ...channels: readonly IsoChannel[]
): Buffer {
  const fractions = [...headrooms, ...channels.flat()].flatMap((value) => [value * 6400, 6400]);
  return join(be(4, 0), be(1, channels.length > 1 ? 0xc0 : 0x40), be(4, ...fractions));
}

export function xmpPacket(description: string): string {
  return `<x:xmpmeta xmlns:x="adobe:ns:meta/"><rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
    <rdf:Description xmlns:g="http://ns.adobe.com/hdr-gain-map/1.0/" xmlns:apple="http://ns.apple.com/HDRGainMap/1.0/"
    ${description}</rdf:Description></rdf:RDF></x:xmpmeta>`;
}

export interface Description {
  readonly iso?: Buffer;
  readonly xmp?: string;
}

function withSegment(jpeg: Buffer, marker: number, body: Buffer): Buffer {
  return join(jpeg.subarray(0, 2), be(2, marker, body.length + 2), body, jpeg.subarray(2));
}

export function describedJpeg(jpeg: Buffer, { iso, xmp }: Description): Buffer {
  const described = xmp
    ? withSegment(jpeg, 0xffe1, join('http://ns.adobe.com/xap/1.0/\0', xmp))
    : jpeg;
  return iso
    ? withSegment(described, 0xffe2, join('urn:iso:std:iso:ts:21496:-1\0', iso))
    : described;
}

/** The pictures one after another, under a Multi-Picture index. */
export function multiPictureJpeg(base: Buffer, ...others: readonly Buffer[]): Buffer {
  const count = others.length + 1;
  const start = join('MPF\0MM\0*', be(4, 8), be(2, 1, 0xb002, 7), be(4, 16 * count, 26, 0));
  const baseLength = base.length + 4 + start.length + 16 * count;
  // Offsets count from the "MM", which is ten bytes into the file.
  let offset = baseLength - 10;
  const entries = others.map(({ length }) => be(4, 0, length, (offset += length) - length, 0));
  const index = join(start, be(4, 0x30000, baseLength, 0, 0), ...entries);
  return join(withSegment(base, 0xffe2, index), ...others);
}

/** An EXIF block that holds only an iPhone's maker's note, with its two HDR tags and one other. */
export function appleExif(headroom: number, gain: number): Buffer {
  const entry = (tag: number, type: number, count: number, value: number): Buffer =>
    join(be(2, tag, type), be(4, count, value));
  const note = join(
    'Apple iOS\0\0\x01MM',
    be(2, 3),
    entry(1, 9, 1, 14),
    entry(33, 10, 1, 56),
    entry(48, 10, 1, 64),
    be(4, 0, headroom * 1000, 1000, gain * 1000, 1000),
  );
  return join(
    'Exif\0\0MM\0*',
    be(4, 8),
    join(be(2, 2), entry(271, 2, 6, 38), entry(34665, 4, 1, 44), be(4, 0), 'Apple\0'),
    join(be(2, 1), entry(37500, 7, note.length, 62), be(4, 0), note),
  );
}

export function withExif(jpeg: Buffer, exif: Buffer): Buffer {
  return withSegment(jpeg, 0xffe1, exif);
}

function box(type: string, ...parts: readonly (Buffer | string)[]): Buffer {
  const contents = join(...parts);
  return join(be(4, contents.length + 8), type, contents);
}

/** Of a HEIC or AVIF file that holds one picture in one piece. */
function pictureIn(file: Buffer): { type: string; properties: Buffer[]; data: Buffer } {
  const top = new Map(childrenOf(file));
  const iprp = new Map(childrenOf(top.get('meta'), 4)).get('iprp');
  const properties = childrenOf(new Map(childrenOf(iprp)).get('ipco'));
  return {
    type: properties.some(([type]) => type === 'av1C') ? 'av01' : 'hvc1',
    properties: properties.map(([type, contents]) => box(type, contents)),
    data: top.get('mdat')!,
  };
}

/**
 * Two HEIC or two AVIF files as one. With `iso` the map is a `tmap` item's input, and otherwise an
 * auxiliary picture. Only the base is given the `quarterTurns`, anticlockwise.
 */
export function heifWithGainMap(
  base: Buffer,
  map: Buffer,
  { iso, xmp = '', quarterTurns = 0 }: Description & { readonly quarterTurns?: number },
): Buffer {
  const [first, second] = [pictureIn(base), pictureIn(map)];
  first.properties.push(box('irot', be(1, quarterTurns)));
  if (!iso) second.properties.push(box('auxC', be(4, 0), 'urn:com:photo:aux:hdrgainmap\0'));
  const third = { type: iso ? 'tmap' : 'mime', data: iso ? join('\0', iso) : join(xmp) };
  const items = [first, second, third];
  const references = iso
    ? [box('dimg', be(2, 3, 2, 1, 2))]
    : [box('auxl', be(2, 2, 1, 1)), box('cdsc', be(2, 3, 1, 2))];
  let place = 0;
  const associations = [first, second].map(({ properties }, index) =>
    join(be(2, index + 1), be(1, properties.length, ...properties.map(() => ++place))),
  );
  const entries = items.map(({ type }, index) => {
    const mime = type === 'mime' ? 'application/rdf+xml\0' : '';
    return box(
      'infe',
      be(4, 0x02000000 + Number(index === 1)),
      be(2, index + 1, 0),
      type,
      '\0',
      mime,
    );
  });
  const head = (dataAt: number): Buffer => {
    let at = dataAt;
    const locations = items.map(({ data: { length } }, index) =>
      join(be(2, index + 1, 0, 1), be(4, (at += length) - length, length)),
    );
    return join(
      base.subarray(0, base.readUInt32BE()),
      box(
        'meta',
        be(4, 0),
        box('hdlr', be(4, 0, 0), 'pict', Buffer.alloc(13)),
        box('pitm', be(4, 0), be(2, 1)),
        box('iloc', be(4, 0), be(2, 0x4400, 3), ...locations),
        box('iinf', be(4, 0), be(2, 3), ...entries),
        box('iref', be(4, 0), ...references),
        box(
          'iprp',
          box('ipco', ...first.properties, ...second.properties),
          box('ipma', be(4, 0, 2), ...associations),
        ),
      ),
    );
  };
  return join(head(head(0).length + 8), box('mdat', ...items.map(({ data }) => data)));
}
