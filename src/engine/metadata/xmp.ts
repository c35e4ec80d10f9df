import {
  DOMParser,
  XMLSerializer,
  onErrorStopParsing,
  type Attr,
  type Document,
  type Element,
} from '@xmldom/xmldom';
import type { Size } from '../../core/geometry.ts';
import { RDF, addIptc } from './iptc-as-xmp.ts';

/** XMP may write any simple property as an element or as an attribute. */
type Property = Element | Attr;

const EMPTY_PACKET = `<x:xmpmeta xmlns:x="adobe:ns:meta/"><rdf:RDF xmlns:rdf="${RDF}"/></x:xmpmeta>`;
const PACKET_START = '<?xpacket begin="\uFEFF" id="W5M0MpCehiHzreSzNTczkc9d"?>\n';
const PACKET_END = '\n<?xpacket end="w"?>';

/**
 * Edits that another editor would apply a second time, regions of the old frame, and gain maps,
 * depth maps and clips that were stored beside the old pixels.
 */
const STALE_NAMESPACES =
  /camera-raw-s|darktable|\/regions\/|RegionInfo|hdr-?gain-?map|xmp\/note|google\.com\/photos\/(dd\/|1\.0\/(camera|container|depthmap|image))/i;
/** How bright the old pixels were, which beside a new gain map could be taken for true. */
const HDR_NAMESPACE = 'http://ns.adobe.com/hdr-metadata/1.0/';
const STALE_NAMES =
  /^(Thumbnails|ICCProfile|ColorMode|ColorSpace|format|BitsPerSample|Compression|PhotometricInterpretation|SamplesPerPixel|NativeDigest|LegacyIPTCDigest|SubjectArea|SubjectLocation|ImageRegion)$/;

/** In any namespace, since drones and cataloguers have their own. One maker writes "Longtitude". */
const PLACE_NAMES =
  /gps|latitude|longt?itude|altitude|location|country|province|region$|city$|^(geo|CiAdr|place)|^(state|coverage|lat|lon|lng|makernote)$/i;

export interface XmpTarget extends Size {
  readonly keepLocation: boolean;
  readonly isHdr?: boolean;
  /** In bytes. The longest properties are given up to meet it. */
  readonly limit: number;
  /** Datasets that the format has no place of their own for. */
  readonly iptc?: Buffer | undefined;
}

export function parseXmp(text: string): Document {
  const xml = text.slice(text.indexOf('<'), text.lastIndexOf('>') + 1);
  return new DOMParser({ onError: onErrorStopParsing }).parseFromString(xml, 'text/xml');
}

/** Gives the items of a list, the one value of a simple property, or nothing. */
export type Properties = (namespace: string, name: string) => string[];

export function propertiesOf(packet: Buffer): Properties {
  const document = parseXmp(packet.toString());
  const descriptions = [...document.getElementsByTagNameNS(RDF, 'Description')];
  return (namespace, name) => {
    const element = document.getElementsByTagNameNS(namespace, name).item(0);
    if (!element) return descriptions.flatMap((each) => each.getAttributeNS(namespace, name) || []);
    const items = [...element.getElementsByTagNameNS(RDF, 'li')];
    return (items.length > 0 ? items : [element]).map((each) => each.textContent?.trim() ?? '');
  };
}

/** Throws if the packet is not well formed, since nothing could then be said of what it holds. */
export function carryXmp(packet: Buffer | undefined, target: XmpTarget): Buffer | undefined {
  const document = parseXmp(packet?.toString() ?? EMPTY_PACKET);
  const root = document.documentElement;
  const rdf = document.getElementsByTagNameNS(RDF, 'RDF').item(0);
  if (!root || !rdf) return undefined;
  if (target.iptc) addIptc(document, rdf, target.iptc);

  const { width, height, keepLocation, limit } = target;
  const corrections = new Map(
    Object.entries({
      Orientation: 1,
      ImageWidth: width,
      ImageLength: height,
      PixelXDimension: width,
      PixelYDimension: height,
    }),
  );
  for (const property of [...rdf.getElementsByTagName('*')].flatMap((element) => [
    element,
    ...attributesOf(element),
  ])) {
    const name = property.localName ?? '';
    const namespace = property.namespaceURI ?? '';
    const isStale =
      STALE_NAMESPACES.test(namespace) ||
      STALE_NAMES.test(name) ||
      (target.isHdr && namespace === HDR_NAMESPACE);
    if (isStale || (!keepLocation && PLACE_NAMES.test(name))) remove(property);
    else if (corrections.has(name) && /adobe\.com\/(tiff|exif)\//.test(namespace)) {
      property.textContent = String(corrections.get(name));
    }
  }
  return serializeWithin(
    limit,
    root,
    [...rdf.children].flatMap((about) => [...about.children, ...attributesOf(about)]),
  );
}

function serializeWithin(limit: number, root: Element, properties: readonly Property[]): Buffer {
  const serializer = new XMLSerializer();
  const lengthOf = (property: Property): number => serializer.serializeToString(property).length;
  const write = (): Buffer =>
    Buffer.from(PACKET_START + serializer.serializeToString(root) + PACKET_END);
  let packet = write();
  if (packet.length <= limit) return packet;
  for (const property of properties.toSorted((a, b) => lengthOf(b) - lengthOf(a))) {
    remove(property);
    packet = write();
    if (packet.length <= limit) break;
  }
  return packet;
}

function attributesOf(element: Element): Attr[] {
  return [...element.attributes].filter(({ prefix }) => prefix !== 'xmlns');
}

function remove(property: Property): void {
  if ('ownerElement' in property) property.ownerElement?.removeAttributeNode(property);
  else property.parentNode?.removeChild(property);
}
