import { UNMOVED } from '../affine.ts';
import type { Affine } from '../affine.ts';
import { depthTraceOf } from '../graph/depth-trace.ts';
import {
  ancestryOf,
  labelOf,
  mainReferenceOf,
  mainSourcePathOf,
  nodesById,
  plannedInputsOf,
  referencesOf,
} from '../graph/graph.ts';
import { orientationsOf } from '../graph/orientation.ts';
import { findProblems } from '../graph/problems.ts';
import { outletOf } from '../graph/reference.ts';
import type { GraphNode, TintypeDocument } from '../document/schema.ts';
import { TintypeError } from '../errors.ts';
import { fileNameOf } from '../file-names.ts';
import { findFilter } from '../filters/catalogue.ts';
import type { BuildContext, Filter } from '../filters/define.ts';
import type { Outlet } from '../filters/descriptor.ts';
import type { Files } from '../filters/files.ts';
import { MEASURED_EDGE } from '../filters/measurement.ts';
import type { Measurement } from '../filters/measurement.ts';
import { isNeutral, valuesOf } from '../filters/values.ts';
import { longEdgeOf } from '../geometry.ts';
import { valuesUnder } from '../kernels/value.ts';
import { flatMaskOver } from '../operations/fill.ts';
import { asSocket } from '../operations/picture.ts';
import type { Picture } from '../operations/picture.ts';
import { stretch } from '../operations/resample.ts';

export type DropReason = 'unused' | 'bypassed' | 'neutral' | 'problem';

/** Stops lowering until the caller has rendered `subject`, measured it and noted it under `key`. */
export class MeasurementNeeded extends Error {
  readonly key: string;
  readonly subject: Lowered;
  readonly measurement: Measurement<unknown>;

  constructor(key: string, subject: Lowered, measurement: Measurement<unknown>) {
    super(`The measurement "${measurement.name}" has not been taken.`);
    this.key = key;
    this.subject = subject;
    this.measurement = measurement;
  }
}

export interface LowerOptions {
  readonly scale: number;
  readonly files: Files;
  readonly stacks?: BuildContext['stacks'];
  readonly measured?: ReadonlyMap<string, unknown> | undefined;
  /** The document's output by default. */
  readonly output?: string | undefined;
  /** Passes over nodes that have a problem, rather than failing. */
  readonly lenient?: boolean | undefined;
  /** Runs neutral nodes too, which only a test of their kernels wants. */
  readonly keepNeutral?: boolean | undefined;
}

export interface Owner {
  readonly id: string;
  readonly label: string;
}

/** A document as kernel calls, for one output at one scale. */
export interface Lowered {
  readonly picture: Picture;
  /** The node that each value was made for, by key. */
  readonly owners: ReadonlyMap<string, Owner>;
  /** The keys of the values that are a node's result. */
  readonly results: ReadonlySet<string>;
  readonly dropped: ReadonlyMap<string, DropReason>;
  /** The keys of values that get a buffer of their own, since a later frame will start from them. */
  readonly checkpoints?: ReadonlySet<string>;
}

export function lower(document: TintypeDocument, options: LowerOptions): Lowered {
  return startLowering(document, options)();
}

/** Gives a function that lowers. After a `MeasurementNeeded`, it goes on from where it stopped. */
export function startLowering(document: TintypeDocument, options: LowerOptions): () => Lowered {
  const output = options.output ?? document.output;
  const problems = findProblems({ ...document, output });
  const upstream = ancestryOf(document, output);
  const first = problems.find(({ node, unfinished }) => !unfinished || upstream.has(node));
  if (first && !options.lenient) throw new TintypeError(first.message);

  const lowering = new Lowering(document, new Set(problems.map(({ node }) => node)), options);
  return () => {
    const picture = lowering.resume(output);
    if (!picture)
      throw new TintypeError(first?.message ?? `The node "${output}" gives no picture.`);

    const { owners, results, dropped } = lowering;
    // A dropped node passes on its main input alone, which leaves its mask unused too.
    const needed = ancestryOf(document, output, (node) =>
      dropped.has(node.id) ? [mainReferenceOf(node) ?? ''] : referencesOf(node),
    );
    for (const { id } of document.nodes) if (!needed.has(id)) dropped.set(id, 'unused');
    return { picture, owners, results, dropped };
  };
}

class Lowering {
  readonly owners = new Map<string, Owner>();
  readonly results = new Set<string>();
  readonly dropped = new Map<string, DropReason>();
  readonly #document: TintypeDocument;
  readonly #nodes: ReadonlyMap<string, GraphNode>;
  readonly #faulty: ReadonlySet<string>;
  readonly #options: LowerOptions;
  readonly #pictures = new Map<string, Picture | undefined>();
  /** The slots that have been asked for, so that a cycle finds nothing when it comes round. */
  readonly #begun = new Set<string>();
  readonly #measuredValues = new Set<string>();
  #orientations: ReadonlyMap<string, Affine> | undefined;

  constructor(document: TintypeDocument, faulty: ReadonlySet<string>, options: LowerOptions) {
    this.#document = document;
    this.#nodes = nodesById(document);
    this.#faulty = faulty;
    this.#options = options;
  }

  /** As `pictureOf`, but takes up again the nodes that a measurement left half done. */
  resume(output: string): Picture | undefined {
    this.#begun.clear();
    return this.pictureOf(output, this.#options.scale);
  }

  /** Undefined only in a lenient plan, where a problem leaves a node with nothing to pass on. */
  pictureOf(reference: unknown, scale: number): Picture | undefined {
    if (typeof reference !== 'string') return undefined;
    // Inputs first, on a stack of our own: a long chain is deeper than the call stack.
    const stack = [{ reference, inputsDone: false }];
    for (let top = stack.pop(); top; top = stack.pop()) {
      const { id, socket } = outletOf(top.reference, this.#nodes);
      const node = this.#nodes.get(id);
      const slot = `${scale} ${top.reference}`;
      if (node && top.inputsDone) {
        this.#pictures.set(slot, this.#lowerNode(node, socket, scale));
      } else if (node && !this.#pictures.has(slot) && !this.#begun.has(slot)) {
        this.#begun.add(slot);
        stack.push({ ...top, inputsDone: true });
        for (const from of plannedInputsOf(node).reverse())
          stack.push({ reference: from, inputsDone: false });
      }
    }
    return this.#pictures.get(`${scale} ${reference}`);
  }

  #lowerNode(node: GraphNode, socket: Outlet['socket'], scale: number): Picture | undefined {
    const filter = findFilter(node.type);
    const [mainSocket] = Object.keys(filter?.inputs ?? {});
    const from = mainReferenceOf(node);
    const main = plannedInputsOf(node).includes(from ?? '')
      ? this.pictureOf(from, scale)
      : undefined;
    const drop = (reason: DropReason): Picture | undefined => {
      const passed = this.#drop(node, reason, filter, this.pictureOf(from, scale));
      // A brush that is left out leaves the mask that it paints over.
      const under =
        filter?.inputs['over'] && passed && this.#maskOver(node.inputs?.['over'], passed, scale);
      if (under) return under;
      return passed && socket !== undefined ? flatMaskOver(passed, 1) : passed;
    };
    if (!filter || this.#faulty.has(node.id)) return drop('problem');

    const values = valuesOf(filter, node.params);
    if (main && node.bypass) return drop('bypassed');
    if (main && !this.#options.keepNeutral && isNeutral(filter, values)) return drop('neutral');

    const inputs: Record<string, Picture> = {};
    for (const [name, { type, optional, many }] of Object.entries(filter.inputs)) {
      if (many) continue;
      const wire = node.inputs?.[name];
      const fitted = name !== mainSocket && type === 'mask' && main;
      const input = fitted ? this.#maskOver(wire, main, scale) : this.pictureOf(wire, scale);
      if (input) inputs[name] = asSocket(input, type);
      else if (!optional) return drop('problem');
    }
    const picture = filter.build(inputs, values, {
      ...this.#contextOf(node, filter, scale),
      outlet: { id: node.id, socket },
    });
    this.#claim(node, picture);
    return picture;
  }

  #contextOf(node: GraphNode, filter: Filter, scale: number): Omit<BuildContext, 'outlet'> {
    const inputAt = (socket: string, at: number): Picture | undefined => {
      const input = this.pictureOf(node.inputs?.[socket], Math.min(1, at));
      return input && asSocket(input, filter.inputs[socket]?.type ?? 'image');
    };
    const depthMapAt = (socket: string): Picture | undefined =>
      this.#depthMapOf(node.inputs?.[socket], scale);
    const measure = <Result>(socket: string, measurement: Measurement<Result>): Result => {
      const size = inputAt(socket, scale)?.size;
      const picture = size && inputAt(socket, MEASURED_EDGE / longEdgeOf(size));
      if (!picture) throw new Error(`${filter.name} measures "${socket}", which is not wired.`);
      const key = `${measurement.name} ${picture.form} ${picture.value.key}`;
      if (this.#options.measured?.has(key)) {
        this.#measuredValues.add(picture.value.key);
        return this.#options.measured.get(key) as Result;
      }
      const { owners, results, dropped } = this;
      // Each measurement down a chain would otherwise render the chain from its head.
      const subject = { picture, owners, results, dropped, checkpoints: this.#measuredValues };
      throw new MeasurementNeeded(key, subject, measurement);
    };
    const wireAt = (wire: string, at: number): Picture => {
      const picture = this.pictureOf(wire, at);
      if (!picture) throw new TintypeError(`The node "${wire}" gives no picture.`);
      return asSocket(picture, 'image');
    };
    const fileNameAt = (socket: string): string | undefined => {
      const path = mainSourcePathOf(this.#document, String(node.inputs?.[socket]));
      return path ? fileNameOf(path) : undefined;
    };
    const orientation = (): Affine => {
      this.#orientations ??= orientationsOf(this.#document, this.#faulty);
      return this.#orientations.get(node.id) ?? UNMOVED;
    };
    const { files, stacks } = this.#options;
    return {
      ...files,
      stacks,
      scale,
      inputAt,
      wireAt,
      depthMapAt,
      fileNameAt,
      orientation,
      measure,
    };
  }

  #depthMapOf(wire: unknown, scale: number): Picture | undefined {
    const trace = depthTraceOf(this.#document, String(wire), this.#options.files);
    if (!trace) return undefined;
    const options = { ...this.#options, files: trace.files };
    return new Lowering(trace.document, this.#faulty, options).pictureOf(wire, scale);
  }

  /** A mask of another size is computed at the scale that gives it enough pixels, then stretched. */
  #maskOver(id: unknown, main: Picture, scale: number): Picture | undefined {
    const first = this.pictureOf(id, scale);
    if (!first) return undefined;
    const stretching = Math.max(
      main.size.width / first.size.width,
      main.size.height / first.size.height,
    );
    const mask = this.pictureOf(id, Math.min(1, scale * stretching)) ?? first;
    return stretch(asSocket(mask, 'mask'), main.size, main.value.extent);
  }

  /** A node that is left out passes its main input on. One that draws a mask limits nothing. */
  #drop(node: GraphNode, reason: DropReason, filter?: Filter, main?: Picture): Picture | undefined {
    this.dropped.set(node.id, reason);
    if (!main || !filter) return main;
    const drawsMask = filter.output === 'mask' && Object.values(filter.inputs)[0]?.type === 'image';
    return drawsMask ? flatMaskOver(main, 1) : asSocket(main, filter.output);
  }

  #claim(node: GraphNode, { value }: Picture): void {
    const owner = { id: node.id, label: labelOf(node) };
    for (const { key } of valuesUnder(value, (known) => this.owners.has(known))) {
      this.owners.set(key, owner);
    }
    this.results.add(value.key);
  }
}
