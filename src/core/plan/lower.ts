import { UNMOVED, type Affine } from '../affine.ts';
import type { GraphNode, TintypeDocument } from '../document/schema.ts';
import { TintypeError } from '../errors.ts';
import { fileNameOf } from '../file-names.ts';
import { findFilter } from '../filters/catalogue.ts';
import type { BuildContext, Filter } from '../filters/define.ts';
import type { Outlet } from '../filters/descriptor.ts';
import type { Resources } from '../filters/needs.ts';
import { valuesOf } from '../filters/values.ts';
import type { Size } from '../geometry.ts';
import {
  ancestryOf,
  labelOf,
  mainReferenceOf,
  mainSocketOf,
  mainSourcePathOf,
  nodesById,
  plannedInputsOf,
  referencesOf,
  wiredTo,
} from '../graph/graph.ts';
import { idlenessOf, needsOf, wiresToSource } from '../graph/needs.ts';
import { orientationsOf } from '../graph/orientation.ts';
import { findProblems, type Problem } from '../graph/problems.ts';
import { outletOf } from '../graph/reference.ts';
import { sceneNodesOf } from '../graph/scene-light.ts';
import { valuesUnder } from '../kernels/value.ts';
import { flatMaskOver } from '../operations/fill.ts';
import { asSocket, type Picture } from '../operations/picture.ts';
import { stretch } from '../operations/resample.ts';
import { sourcePicture, type Source } from '../operations/source.ts';
import type { DropReason, Lowered, Notice, Owner } from './lowered.ts';
import { finished, inLightOf, withSceneOf } from './scene-light.ts';

export interface LowerOptions {
  readonly scale: number;
  /** The document's output by default. */
  readonly output?: string | undefined;
  /** Passes over nodes that have a problem, rather than failing. */
  readonly lenient?: boolean | undefined;
  /** Runs neutral nodes too, which only a test of their kernels wants. */
  readonly keepNeutral?: boolean | undefined;
}

type PictureAt = (scale: number) => Picture;

/**
 * Turns a document into kernel calls. The caller first fills in `resources` for the nodes that
 * `waitingUnder` lists, in that order, and may look at their inputs meanwhile.
 */
export class Lowering {
  readonly document: TintypeDocument;
  readonly output: string;
  /** By node id. A node that needs some and has none here is passed over. */
  readonly resources = new Map<string, Resources>();
  readonly #options: LowerOptions;
  readonly #nodes: ReadonlyMap<string, GraphNode>;
  readonly #faulty: ReadonlySet<string>;
  readonly #firstProblem: Problem | undefined;
  readonly #owners = new Map<string, Owner>();
  readonly #results = new Set<string>();
  readonly #dropped = new Map<string, DropReason>();
  readonly #notices = new Map<string, Notice>();
  /** By scale and wire. A slot is there from when it is first asked for, so that a cycle ends. */
  readonly #pictures = new Map<string, Picture | undefined>();
  #orientations: ReadonlyMap<string, Affine> | undefined;
  #sceneNodes: ReadonlySet<string> | undefined;

  constructor(document: TintypeDocument, options: LowerOptions) {
    const output = options.output ?? document.output;
    const problems = findProblems({ ...document, output });
    const upstream = ancestryOf(document, output);
    const first = problems.find(({ node, unfinished }) => !unfinished || upstream.has(node));
    if (first && !options.lenient) throw new TintypeError(first.message);
    this.document = document;
    this.output = output;
    this.#options = options;
    this.#nodes = nodesById(document);
    this.#faulty = new Set(problems.map(({ node }) => node));
    this.#firstProblem = first;
  }

  /** The nodes that a wire's picture is built by and that still need resources, inputs first. */
  waitingUnder(wire: string): GraphNode[] {
    const seen = new Set<string>();
    const nodes = this.#inputsFirst(wire, (each) => seen.size < seen.add(each).size);
    return [...new Set(Array.from(nodes, ({ node }) => node))].filter(
      (node) => !this.#reasonToDrop(node) && this.#isWaiting(node),
    );
  }

  needsOf(node: GraphNode): ReturnType<typeof needsOf> {
    return needsOf(node);
  }

  /** At full size. Nothing if a problem leaves the wire with no picture. */
  sizeOf(wire: string): Size | undefined {
    return this.pictureOf(wire, this.#options.scale)?.size;
  }

  /** The image on a wire, with what has been lowered so far. */
  lowerWire(wire: string, scale: number, reader?: GraphNode): Lowered {
    return this.#lowered(asSocket(this.#required(wire, scale, reader), 'image'));
  }

  finish(): Lowered {
    const { document, output } = this;
    const picture = this.#required(output, this.#options.scale);
    const needed = ancestryOf(document, output, (node) =>
      this.#dropped.has(node.id) ? [mainReferenceOf(node) ?? ''] : referencesOf(node),
    );
    for (const { id } of document.nodes) if (!needed.has(id)) this.#dropped.set(id, 'unused');
    return { ...this.#lowered(picture), notices: [...this.#notices.values()] };
  }

  #lowered(picture: Picture): Lowered {
    return { picture, owners: this.#owners, results: this.#results, dropped: this.#dropped };
  }

  #required(wire: string, scale: number, reader?: GraphNode): Picture {
    const picture = this.pictureOf(wire, scale, reader);
    if (picture) return picture;
    throw new TintypeError(this.#firstProblem?.message ?? `The node "${wire}" gives no picture.`);
  }

  /**
   * Undefined only in a lenient plan, where a problem leaves a node with nothing to pass on. It is in
   * a RAW file's scene light only for a `reader` that takes that.
   */
  pictureOf(wire: unknown, scale: number, reader?: GraphNode): Picture | undefined {
    if (typeof wire !== 'string') return undefined;
    const pictures = this.#pictures;
    const isNew = (each: string): boolean =>
      !pictures.has(`${scale} ${each}`) && Boolean(pictures.set(`${scale} ${each}`, undefined));
    for (const { reference, node, socket } of this.#inputsFirst(wire, isNew))
      pictures.set(`${scale} ${reference}`, this.#lowerNode(node, socket, scale));
    const picture = pictures.get(`${scale} ${wire}`);
    if (!picture?.scene) return picture;
    this.#sceneNodes ??= sceneNodesOf(this.document);
    if (reader && this.#sceneNodes.has(reader.id)) return picture;
    return this.#madeFor(this.#nodes.get(outletOf(wire, this.#nodes).id)!, this.curved(picture));
  }

  /** Scene light for which the document has no curve of its own. */
  protected curved(scene: Picture): Picture {
    return finished(scene);
  }

  /** Notes that the picture, and whatever in it has no owner yet, is the node's. */
  #madeFor(node: GraphNode, picture: Picture): Picture {
    const owner = { id: node.id, label: labelOf(node) };
    for (const { key } of valuesUnder(picture.value, (known) => this.#owners.has(known)))
      this.#owners.set(key, owner);
    this.#results.add(picture.value.key);
    return picture;
  }

  /** On a stack of our own, since a long chain is deeper than the call stack. */
  *#inputsFirst(wire: string, isNew: (wire: string) => boolean) {
    const stack = [{ reference: wire, inputsDone: false }];
    for (let top = stack.pop(); top; top = stack.pop()) {
      const { reference, inputsDone } = top;
      const { id, socket } = outletOf(reference, this.#nodes);
      const node = this.#nodes.get(id);
      if (node && inputsDone) {
        yield { reference, node, socket };
      } else if (node && isNew(reference)) {
        stack.push({ reference, inputsDone: true });
        const wires = this.#reasonToDrop(node) ? wiresPassedOn(node) : plannedInputsOf(node);
        for (const from of wires.reverse()) stack.push({ reference: from, inputsDone: false });
      }
    }
  }

  #reasonToDrop(node: GraphNode): DropReason | undefined {
    if (this.#faulty.has(node.id)) return 'problem';
    const reason = idlenessOf(node);
    return reason === 'neutral' && this.#options.keepNeutral ? undefined : reason;
  }

  #isWaiting(node: GraphNode): boolean {
    return !this.resources.has(node.id) && needsOf(node).length > 0;
  }

  #lowerNode(node: GraphNode, socket: Outlet['socket'], scale: number): Picture | undefined {
    const reason = this.#reasonToDrop(node) ?? (this.#isWaiting(node) ? 'waiting' : undefined);
    const picture = reason ? undefined : this.buildNode(node, socket, scale);
    if (picture) return this.#madeFor(node, picture);

    this.#dropped.set(node.id, reason ?? 'problem');
    const [main, filter] = [
      this.pictureOf(mainReferenceOf(node), scale, node),
      findFilter(node.type),
    ];
    if (!main || !filter) return main;
    const beneath = this.maskOver(wiresPassedOn(node)[1], main, scale);
    // A node that would draw a mask limits nothing.
    const drawsMask = filter.output === 'mask' && Object.values(filter.inputs)[0]?.type === 'image';
    if (drawsMask || socket !== undefined) return beneath ?? flatMaskOver(main, 1);
    return withSceneOf(main, filter, asSocket(main, filter.output));
  }

  /** A node that has not been dropped. */
  protected buildNode(node: GraphNode, socket: Outlet['socket'], scale: number) {
    return this.#build(node, socket, scale);
  }

  /** Nothing if an input that it needs gives no picture. `mapAt` stands in for its main input. */
  #build(node: GraphNode, socket: Outlet['socket'], scale: number, mapAt?: PictureAt) {
    const filter = findFilter(node.type)!;
    const mainSocket = mainSocketOf(node);
    const inputs: Record<string, Picture> = {};
    const inputAt = (name: string, at: number): Picture | undefined => {
      const isMain = name === mainSocket;
      const input = mapAt && isMain ? mapAt(at) : this.pictureOf(node.inputs?.[name], at, node);
      const lit = input && !isMain ? inLightOf(inputs[mainSocket!], input) : input;
      return lit && asSocket(lit, filter.inputs[name]?.type ?? 'image');
    };
    for (const [name, { type, optional, many }] of Object.entries(filter.inputs)) {
      if (many) continue;
      const main = type === 'mask' && inputs[mainSocket!];
      const input = main ? this.maskOver(node.inputs?.[name], main, scale) : inputAt(name, scale);
      if (input) inputs[name] = input;
      else if (!optional) return undefined;
    }
    const wireOn = (name: string): string => String(node.inputs?.[name]);
    const context: BuildContext<Resources> = {
      scale,
      outlet: { id: node.id, socket },
      resources: this.resources.get(node.id) ?? {},
      inputAt: (name, at) => inputAt(name, Math.min(1, at)),
      wireAt: (wire, at) => this.lowerWire(wire, at).picture,
      followSource: (name, map) => this.#followSource(wireOn(name), map, scale),
      movesMap: mapAt !== undefined,
      fileNameAt: (name) =>
        fileNameOf(mainSourcePathOf(this.document, wireOn(name)) ?? '') || undefined,
      orientation: () =>
        (this.#orientations ??= orientationsOf(this.document, this.#faulty)).get(node.id) ??
        UNMOVED,
      notice: (message) => this.#notices.set(node.id + message, { node: node.id, message }),
    };
    const built = filter.build(inputs, valuesOf(filter, node.params), context);
    return withSceneOf(inputs[mainSocket!], filter, built);
  }

  /** Puts the map in the source's place, and runs only the nodes since that move pixels. */
  #followSource(wire: string, map: Source, scale: number): Picture {
    const [source = wire, ...since] = wiresToSource(this.document, wire).reverse();
    const { size } = this.#required(source, scale);
    const movers = since
      .map((each) => this.#nodes.get(outletOf(each, this.#nodes).id)!)
      .filter((node) => !this.#dropped.has(node.id) && movesPixels(findFilter(node.type)));
    const movedAt = movers.reduce(
      (before: PictureAt, node) => {
        const known = new Map<number, Picture>();
        return (at) =>
          known.get(at) ?? known.set(at, this.#build(node, undefined, at, before)!).get(at)!;
      },
      (at) => sourcePicture({ ...map, size }, at),
    );
    return movedAt(scale);
  }

  /** A mask of another size is computed at the scale that gives it enough pixels, then stretched. */
  maskOver(wire: unknown, main: Picture, scale: number): Picture | undefined {
    const first = this.pictureOf(wire, scale);
    if (!first) return undefined;
    const stretching = Math.max(
      main.size.width / first.size.width,
      main.size.height / first.size.height,
    );
    const mask = this.pictureOf(wire, Math.min(1, scale * stretching)) ?? first;
    return stretch(asSocket(mask, 'mask'), main.size, main.value.extent);
  }
}

/** What is left of a node that is dropped: its main input, and any mask that it paints over. */
function wiresPassedOn(node: GraphNode): string[] {
  const sockets = Object.entries(findFilter(node.type)?.inputs ?? {});
  const [beneath] = sockets.find(([, socket]) => socket.beneath) ?? [];
  return [mainReferenceOf(node) ?? '', ...wiredTo(node, beneath)];
}

function movesPixels(filter: Filter | undefined): boolean {
  return filter?.category === 'geometry' || filter?.category === 'distort';
}
