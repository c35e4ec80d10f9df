// WebP and AVIF have no place for IPTC's datasets. The IPTC Core standard gives each a name in XMP.
import { isUtf8 } from 'node:buffer';
import type { Document, Element } from '@xmldom/xmldom';
import { datasetsOf } from './iptc.ts';

export const RDF = 'http://www.w3.org/1999/02/22-rdf-syntax-ns#';

const NAMESPACES = {
  dc: 'http://purl.org/dc/elements/1.1/',
  photoshop: 'http://ns.adobe.com/photoshop/1.0/',
  Iptc4xmpCore: 'http://iptc.org/std/Iptc4xmpCore/1.0/xmlns/',
};

type Twin = readonly [prefix: keyof typeof NAMESPACES, name: string, list?: 'Alt' | 'Bag' | 'Seq'];

const TWINS: Readonly<Record<string, Twin>> = {
  '2:5': ['dc', 'title', 'Alt'],
  '2:25': ['dc', 'subject', 'Bag'],
  '2:40': ['photoshop', 'Instructions'],
  '2:80': ['dc', 'creator', 'Seq'],
  '2:85': ['photoshop', 'AuthorsPosition'],
  '2:90': ['photoshop', 'City'],
  '2:92': ['Iptc4xmpCore', 'Location'],
  '2:95': ['photoshop', 'State'],
  '2:100': ['Iptc4xmpCore', 'CountryCode'],
  '2:101': ['photoshop', 'Country'],
  '2:103': ['photoshop', 'TransmissionReference'],
  '2:105': ['photoshop', 'Headline'],
  '2:110': ['photoshop', 'Credit'],
  '2:115': ['photoshop', 'Source'],
  '2:116': ['dc', 'rights', 'Alt'],
  '2:120': ['dc', 'description', 'Alt'],
  '2:122': ['photoshop', 'CaptionWriter'],
};

/** Adds to `rdf` what the datasets say and it does not. */
export function addIptc(document: Document, rdf: Element, iptc: Buffer): void {
  const append = (parent: Element, namespace: string, name: string): Element =>
    parent.appendChild(document.createElementNS(namespace, name)) as Element;
  const descriptions = [...rdf.children];
  const about = append(rdf, RDF, 'rdf:Description');
  about.setAttributeNS(RDF, 'rdf:about', descriptions[0]?.getAttributeNS(RDF, 'about') ?? '');

  const datasets = datasetsOf(iptc);
  for (const [dataset, [prefix, name, list]] of Object.entries(TWINS)) {
    const namespace = NAMESPACES[prefix];
    const texts = datasets.flatMap((each) => (each.name === dataset ? textOf(each.value) : []));
    const isSaid = descriptions.some(
      (other) =>
        other.hasAttributeNS(namespace, name) ||
        other.getElementsByTagNameNS(namespace, name).length > 0,
    );
    if (isSaid || texts.length === 0) continue;
    const property = append(about, namespace, `${prefix}:${name}`);
    const items = list && append(property, RDF, `rdf:${list}`);
    for (const text of list === 'Bag' || list === 'Seq' ? texts : texts.slice(0, 1)) {
      const holder = items ? append(items, RDF, 'rdf:li') : property;
      if (list === 'Alt') holder.setAttribute('xml:lang', 'x-default');
      holder.textContent = text;
    }
  }
}

/** Few files say which encoding they use. XML has no control characters but white space. */
function textOf(value: Buffer): string {
  return value.toString(isUtf8(value) ? 'utf8' : 'latin1').replaceAll(/[^\P{Cc}\t\n\r]/gu, '');
}
