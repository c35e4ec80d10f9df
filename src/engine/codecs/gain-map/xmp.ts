// Gain maps as XMP describes them: Adobe's `hdrgm` properties, which Google's Ultra HDR shares.
import { perChannel } from '../../../core/color/channels.ts';
import type { Vector3 } from '../../../core/color/matrix.ts';
import type { Exif } from '../../metadata/exif.ts';
import { RDF } from '../../metadata/iptc-as-xmp.ts';
import { parseXmp, propertiesOf, type Properties } from '../../metadata/xmp.ts';
import { appleMetadataOf } from './apple.ts';
import type { GainMapMetadata, WrittenMetadata } from './metadata.ts';

const GAIN_MAP = 'http://ns.adobe.com/hdr-gain-map/1.0/';
const CONTAINER = 'http://ns.google.com/photos/1.0/container/';
const ITEM = `${CONTAINER}item/`;
const DEFAULT_OFFSET = 1 / 64;

/** What a map's own packet says of it, in Adobe's terms or Apple's. */
export function metadataInXmp(packet: Buffer, exif: Exif | undefined): GainMapMetadata | undefined {
  const properties = propertiesOf(packet);
  return adobeMetadataOf(properties) ?? appleMetadataOf(properties, exif);
}

function adobeMetadataOf(properties: Properties): GainMapMetadata | undefined {
  const valuesOf = (name: string): string[] => properties(GAIN_MAP, name);
  if (valuesOf('Version').length === 0) return undefined;
  const each = (name: string, fallback: number): Vector3 => {
    const values = valuesOf(name).map(Number);
    return perChannel((index) => values[index] ?? values[0] ?? fallback);
  };
  return {
    baseIsHdr: valuesOf('BaseRenditionIsHDR')[0]?.toLowerCase() === 'true',
    headroom: each('HDRCapacityMax', 1)[0],
    min: each('GainMapMin', 0),
    max: each('GainMapMax', 1),
    gamma: each('Gamma', 1),
    standardOffset: each('OffsetSDR', DEFAULT_OFFSET),
    hdrOffset: each('OffsetHDR', DEFAULT_OFFSET),
    inBasePrimaries: true,
  };
}

/** How far from the file's end its map starts, by Google's list of what follows the main picture. */
export function gainMapFromEnd(packet: Buffer): number | undefined {
  const items = [...parseXmp(packet.toString()).getElementsByTagNameNS(CONTAINER, 'Item')];
  const first = items.findIndex((item) => item.getAttributeNS(ITEM, 'Semantic') === 'GainMap');
  const lengths = items.slice(first).map((item) => Number(item.getAttributeNS(ITEM, 'Length')));
  return first < 0 ? undefined : lengths.reduce((sum, length) => sum + length);
}

/** The map's own packet. */
export function describeGainMap({ offset, min, max }: WrittenMetadata): Buffer {
  const properties = {
    Version: '1.0',
    GainMapMin: min.toFixed(6),
    GainMapMax: max.toFixed(6),
    Gamma: 1,
    OffsetSDR: offset,
    OffsetHDR: offset,
    HDRCapacityMin: 0,
    HDRCapacityMax: max.toFixed(6),
    BaseRenditionIsHDR: 'False',
  };
  const attributes = Object.entries(properties).map(([name, value]) => `hdrgm:${name}="${value}"`);
  return withDescription(undefined, `${attributes.join(' ')}/>`);
}

/** The main picture's packet, with the news that a map of so many bytes follows that picture. */
export function announceGainMap(packet: Buffer | undefined, bytes: number): Buffer {
  const items = ['Item:Semantic="Primary"', `Item:Semantic="GainMap" Item:Length="${bytes}"`].map(
    (item) =>
      `<rdf:li rdf:parseType="Resource"><Container:Item ${item} Item:Mime="image/jpeg"/></rdf:li>`,
  );
  return withDescription(
    packet,
    `xmlns:Container="${CONTAINER}" xmlns:Item="${ITEM}" hdrgm:Version="1.0">` +
      `<Container:Directory><rdf:Seq>${items.join('')}</rdf:Seq></Container:Directory>` +
      '</rdf:Description>',
  );
}

/** The description goes first, since some readers look no further. `rest` ends its start tag. */
function withDescription(packet: Buffer | undefined, rest: string): Buffer {
  const description = `<rdf:Description rdf:about="" xmlns:hdrgm="${GAIN_MAP}" ${rest}`;
  const start = /<rdf:RDF\b[^>]*[^/]>/;
  const empty = `<x:xmpmeta xmlns:x="adobe:ns:meta/"><rdf:RDF xmlns:rdf="${RDF}"></rdf:RDF></x:xmpmeta>`;
  const text = packet?.toString() ?? '';
  return Buffer.from((start.test(text) ? text : empty).replace(start, (tag) => tag + description));
}
