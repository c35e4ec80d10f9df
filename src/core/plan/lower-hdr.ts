// A document that is edited in HDR has two renditions. The standard one is the graph as it stands,
// on each file's standard picture. The HDR one follows it node by node, as each filter's `inHdr` says.

import type { GraphNode, TintypeDocument } from '../document/schema.ts';
import { findFilter } from '../filters/catalogue.ts';
import type { FilterDescriptor, InHdr, Outlet } from '../filters/descriptor.ts';
import { need, type Need, type ResourceKind } from '../filters/needs.ts';
import { withParams } from '../graph/edit-nodes.ts';
import { mainReferenceOf, pathOf } from '../graph/graph.ts';
import { applyGainMap, keepGain, withoutShoulder, type GainMap } from '../operations/gain-map.ts';
import type { Picture } from '../operations/picture.ts';
import { Lowering, type LowerOptions } from './lower.ts';
import type { Lowered } from './lowered.ts';

export interface FoundGainMap {
  /** Changes whenever the map does. */
  readonly key: string;
  /** Absent where the file has none, or one that cannot be read. */
  readonly map?: GainMap;
  readonly isUnreadable?: boolean;
}

export const GAIN_MAP: ResourceKind<FoundGainMap, { path: string }> = { name: 'gain-map' };

function inHdrOf({ inHdr, category }: FilterDescriptor): InHdr {
  return inHdr ?? (category === 'light' || category === 'color' ? 'keeps-gain' : 'runs-again');
}

/** A source's gain map leads to one of the renditions. The other is the file's main picture. */
abstract class Rendition extends Lowering {
  gainMapOf(id: string): FoundGainMap | undefined {
    return this.resources.get(id)?.['gainMap'] as FoundGainMap | undefined;
  }

  protected withGainMap(picture: Picture | undefined, id: string, isHdr: boolean) {
    const { key = '', map } = this.gainMapOf(id) ?? {};
    return picture && map && map.baseIsHdr !== isHdr ? applyGainMap(picture, map, key) : picture;
  }
}

export class StandardRendition extends Rendition {
  readonly #options: LowerOptions;

  constructor(document: TintypeDocument, options: LowerOptions) {
    super(document, options);
    this.#options = options;
  }

  override needsOf(node: GraphNode): (readonly [name: string, need: Need])[] {
    const path = pathOf(node);
    const own = super.needsOf(node);
    return path ? [...own, ['gainMap', need(GAIN_MAP, { path })]] : own;
  }

  /** From the same resources, so that faces, corners and measurements are the same in both. */
  lowerHdr(): Lowered {
    const hdr = new HdrRendition(this, this.#options).finish();
    const standard = this.finish();
    return {
      ...standard,
      picture: hdr.picture,
      owners: new Map([...hdr.owners, ...standard.owners]),
      results: new Set([...hdr.results, ...standard.results]),
    };
  }

  protected override buildNode(node: GraphNode, socket: Outlet['socket'], scale: number) {
    return this.withGainMap(super.buildNode(node, socket, scale), node.id, false);
  }
}

class HdrRendition extends Rendition {
  readonly #standard: StandardRendition;

  constructor(standard: StandardRendition, options: LowerOptions) {
    super(standard.document, options);
    this.#standard = standard;
    for (const [id, resources] of standard.resources) this.resources.set(id, resources);
  }

  /** A mask selects what it does on the canvas. */
  override maskOver(wire: unknown, main: Picture, scale: number): Picture | undefined {
    return this.#standard.maskOver(wire, main, scale);
  }

  protected override buildNode(node: GraphNode, socket: Outlet['socket'], scale: number) {
    const filter = findFilter(node.type)!;
    if (filter.output === 'mask') return this.#standard.pictureOf(node.id, scale);
    const how = inHdrOf(filter);
    const input = mainReferenceOf(node);
    const hdr = this.pictureOf(input, scale, node);
    if (how === 'left-out') return hdr;
    // Until its curve a RAW file has one rendition, and so no gain to keep.
    if (how === 'keeps-gain' && !hdr?.scene) {
      const [before, after] = [input, node.id].map((wire) => this.#standard.pictureOf(wire, scale));
      return after && before && hdr && keepGain(after, before, hdr);
    }
    const built = super.buildNode(
      typeof how === 'string' ? node : withParams(node, how),
      socket,
      scale,
    );
    if (built && hdr?.scene && !built.scene) return withoutShoulder(built, hdr);
    return this.withGainMap(built, node.id, true);
  }

  protected override curved(scene: Picture): Picture {
    return withoutShoulder(super.curved(scene), scene);
  }
}
