import type { GraphNode } from '../../core/document/schema.ts';
import { findFilter } from '../../core/filters/catalogue.ts';
import type { Decoded } from '../../core/filters/input/source.ts';
import type { Need } from '../../core/filters/needs.ts';
import { longEdgeOf } from '../../core/geometry.ts';
import { wireOf } from '../../core/graph/needs.ts';
import { headOf } from '../../core/graph/photo.ts';
import { outletOf } from '../../core/graph/reference.ts';
import type { PhotoFile } from '../../core/picture-info.ts';
import type { Lowering } from '../../core/plan/lower.ts';
import type { RenderQueue } from '../render/render-queue.ts';
import { MEASURED_EDGE, MEASURED_ENCODING, type Subject } from './provider.ts';

/** The pictures that one document's resources are made from. */
export class Subjects {
  readonly #queue: RenderQueue;
  readonly #lowering: Lowering;
  /** The values that have been measured. Each measurement down a chain starts from the one before. */
  readonly #checkpoints = new Set<string>();

  constructor(queue: RenderQueue, lowering: Lowering) {
    this.#queue = queue;
    this.#lowering = lowering;
  }

  /** Nothing for a need that names no picture, or whose wire gives none. */
  of(node: GraphNode, need: Need, longEdge = MEASURED_EDGE): Subject | undefined {
    const lowering = this.#lowering;
    const wire = wireOf(lowering.document, node, need);
    const size = wire === undefined ? undefined : lowering.sizeOf(wire);
    if (wire === undefined || !size) return undefined;

    const reader = need.from?.picture === 'input' || need.kind.beforeCurve ? node : undefined;
    const lowered = lowering.lowerWire(wire, Math.min(1, longEdge / longEdgeOf(size)), reader);
    const { form, value, scene } = lowered.picture;
    const subject = { ...lowered, checkpoints: new Set(this.#checkpoints) };
    this.#checkpoints.add(value.key);
    const { id } = outletOf(wire);
    const frame = { label: `Measure ${need.kind.name}`, view: `measure ${id}` };
    return {
      size,
      key: `${form} ${value.key}`,
      isScene: scene !== undefined,
      file: fileOf(lowering, wire),
      decoded: lowering.resources.get(id)?.['photo'] as Decoded | undefined,
      pixels: ({ encoding = MEASURED_ENCODING, region } = {}) =>
        this.#queue.render(subject, { ...frame, encoding, region }),
    };
  }
}

/** Of the source or stack that a wire leads back to. A stack that shows one frame has that frame's. */
export function fileOf(lowering: Lowering, output: string): PhotoFile | undefined {
  const node = headOf(lowering.document, output);
  const resources = node && lowering.resources.get(node.id);
  if (!resources) return undefined;
  const filter = findFilter(node.type);
  const [wire] = filter?.wiresRead?.(resources) ?? [];
  return wire === undefined ? filter?.fileOf?.(resources) : fileOf(lowering, wire);
}
