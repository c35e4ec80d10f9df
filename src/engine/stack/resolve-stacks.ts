import { findNode, withDefaults } from '../../core/graph/edit-nodes.ts';
import {
  ancestryOf,
  mainReferenceOf,
  plannedInputsOf,
  referencesOf,
} from '../../core/graph/graph.ts';
import { originOf } from '../../core/graph/photo.ts';
import { findProblems } from '../../core/graph/problems.ts';
import { outletOf } from '../../core/graph/reference.ts';
import type { GraphNode, TintypeDocument } from '../../core/document/schema.ts';
import { TintypeError } from '../../core/errors.ts';
import { framesOf, isAligned, settingsOf } from '../../core/graph/stack-frames.ts';
import type { StackFrame } from '../../core/graph/stack-frames.ts';
import { layoutOf } from '../../core/graph/stack-layout.ts';
import type { JobControls } from '../job.ts';
import type { LoneFrame } from '../../core/stack/stacked.ts';
import type { LoadedAssets } from '../assets.ts';
import type { MadeStack, Stacks } from './stacks.ts';
import { stage } from '../job.ts';

export interface ResolveOptions extends JobControls {
  readonly output: string;
  /** Makes nothing, and takes the best that is ready: the result, a draft, or the reference frame. */
  readonly atOnce?: boolean | undefined;
  readonly lenient?: boolean | undefined;
}

export interface Resolved {
  /** What to lower, with the alignments that were found on the way. */
  readonly document: TintypeDocument;
  /** That document without the nodes that only made a stack's frames, whose files are not needed. */
  readonly planned: TintypeDocument;
  readonly stacks: ReadonlyMap<string, MadeStack | LoneFrame>;
}

/** Settles what each stack that an output depends on shows, before the rest is planned. */
export async function resolveStacks(
  maker: Stacks,
  given: TintypeDocument,
  { output, atOnce, lenient, signal, onProgress }: ResolveOptions,
): Promise<Resolved> {
  const stacks = new Map<string, MadeStack | LoneFrame>();
  let document = given;
  if (!hasStack(document)) return { document, planned: document, stacks };
  for (const node of atOnce ? document.nodes.filter(isStack) : []) {
    const made = maker.justShown(document, node);
    if (made) stacks.set(node.id, made);
  }
  // Checking a thousand frames takes longer than a drag's frame may, and those shown were sound.
  const areShown = lenient && stacks.size === document.nodes.filter(isStack).length;
  const problems = areShown ? [] : findProblems({ ...document, output });
  const faulty = new Set(problems.map(({ node }) => node));
  const fatal = !lenient && problems.find(({ unfinished }) => !unfinished);
  if (fatal) throw new TintypeError(fatal.message);

  const wiresRead = (node: GraphNode): string[] => {
    if (!isStack(node)) return plannedInputsOf(node);
    if (faulty.has(node.id)) return [mainReferenceOf(node) ?? []].flat();
    const stacked = stacks.get(node.id);
    return stacked && 'from' in stacked ? [stacked.from] : [];
  };
  // A lone frame may itself come from a stack, so each round can bring more to light.
  for (let done = 0; ; done++) {
    const needed = ancestryOf(document, output, wiresRead);
    const nodes = document.nodes.filter(({ id }) => needed.has(id));
    const waiting = nodes.filter(
      (node) => isStack(node) && !faulty.has(node.id) && !stacks.has(node.id),
    );
    const [node] = waiting;
    if (!node) {
      const planned = { ...document, nodes };
      return {
        document: areShown ? withoutFrames({ ...document, output }, stacks) : document,
        planned,
        stacks,
      };
    }

    const { id } = node;
    const total = done + waiting.length;
    const share = stage({ signal, onProgress }, done / total, (done + 1) / total);
    if (settingsOf(node).solo > 0) {
      if (!atOnce) document = await maker.align(document, id, share);
      stacks.set(id, loneFrameOf(document, findNode(document, id)!));
    } else if (atOnce) {
      stacks.set(id, (await maker.ready(document, node)) ?? loneFrameOf(document, node));
    } else {
      const result = await maker.make(document, id, share);
      document = result.document;
      stacks.set(id, result.made);
    }
  }
}

/** Leaves each stack that has been made only its reference, so that the planner has less to check. */
function withoutFrames(document: TintypeDocument, stacks: Resolved['stacks']): TintypeDocument {
  const frames = new Set(document.nodes.filter(({ id }) => stacks.has(id)).flatMap(referencesOf));
  const nodes = document.nodes.map((node): GraphNode => {
    if (!stacks.has(node.id)) return node;
    return { ...withDefaults(node), inputs: { frames: [mainReferenceOf(node) ?? ''] } };
  });
  for (const wire of nodes.flatMap(referencesOf)) frames.delete(outletOf(wire).id);
  frames.delete(outletOf(document.output).id);
  return { ...document, nodes: nodes.filter(({ id }) => !frames.has(id)) };
}

/** A stack's frames are not among the files that were loaded, so its own facts stand for theirs. */
export function withStackInfo(
  assets: LoadedAssets,
  { document, stacks }: Resolved,
  output: string,
): LoadedAssets {
  if (stacks.size === 0) return assets;
  const infoOf = (id: string): MadeStack['info'] => {
    const stacked = stacks.get(id);
    return stacked && 'info' in stacked ? stacked.info : undefined;
  };
  const origin = originOf(document, output)?.id ?? output;
  const chain = ancestryOf(document, origin, (node) => [mainReferenceOf(node) ?? []].flat());
  return {
    ...assets,
    main: [...chain].map(infoOf).find(Boolean) ?? assets.main,
    warnings: [
      ...assets.warnings,
      ...[...stacks.keys()].flatMap((id) => infoOf(id)?.warnings ?? []),
    ],
  };
}

export function hasStack({ nodes }: TintypeDocument): boolean {
  return nodes.some(({ type }) => type === 'stack');
}

function isStack({ type, bypass }: GraphNode): boolean {
  return type === 'stack' && !bypass;
}

/** The frame that is shown alone, or else the reference. */
function loneFrameOf(document: TintypeDocument, node: GraphNode): LoneFrame {
  const { solo, crop } = settingsOf(node);
  const frames = framesOf(document, node);
  const frame: StackFrame =
    frames[Math.round(solo) - 1] ?? frames.find(({ isReference }) => isReference) ?? frames[0]!;
  const { from, alignment, included, isReference } = frame;
  if (!alignment?.used || !isAligned(document, node)) return { from };
  try {
    const { region } = layoutOf(frames, crop);
    const fills = isReference || (included && crop === 'overlap');
    return { from, placing: { homography: alignment.homography, region, fills } };
  } catch (error) {
    // Frames that make no stack can still be looked at.
    if (error instanceof TintypeError) return { from };
    throw error;
  }
}
