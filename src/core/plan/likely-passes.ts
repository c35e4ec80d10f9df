import { IDENTITY } from '../color/matrix.ts';
import type { GraphNode, TintypeDocument } from '../document/schema.ts';
import { nameWithRole } from '../filters/parameter.ts';
import { updateNodes, withParams } from '../graph/edit-nodes.ts';
import { trialOf } from '../graph/trial.ts';
import { findFilter } from '../filters/catalogue.ts';
import type { Source } from '../operations/source.ts';
import { Lowering } from './lower.ts';
import type { Pass } from './pass.ts';
import { plan } from './plan.ts';

/** A source is read by another kernel at 100%, when it is fitted, and for a thumbnail. */
const SCALES = [1, 1 / 4, 1 / 32];

/** A filter's last kernel writes the frame on either kind of screen, or feeds the next filter. */
const ENDINGS = [
  { encoding: { profile: 'srgb', depth: 8, alpha: 'always' } },
  { encoding: { profile: 'display-p3', depth: 8, alpha: 'always' } },
  { encoding: { profile: 'srgb', depth: 8, alpha: 'always' }, planes: true },
] as const;

/** Planning reads no pixels. */
function blankPhoto(hasAlpha: boolean): Source {
  const samples = { channels: hasAlpha ? 4 : 3, depth: 8, data: new Uint8Array() } as const;
  const pixels = { width: 6000, height: 4000, ...samples, color: { toWorking: IDENTITY } };
  return { key: 'blank', pixels };
}

/**
 * The unfused passes of a node once its sliders have moved, on any photo. There are few of these,
 * where fused ones differ with every choice of neighbours. They are for compiling, and cannot be run.
 */
export function likelyPassesOf({ type, params }: GraphNode, hasAlpha: boolean): Pass[] {
  const filter = findFilter(type);
  if (!filter) return [];
  const trials = [trialOf(filter, 'blank', params)];
  // What the editor turns on is off in old edits, and wherever the user has turned it off.
  const option = nameWithRole(filter, 'on-in-editor');
  if (option)
    trials.push(updateNodes(trials[0]!, [type], (node) => withParams(node, { [option]: false })));
  return trials.flatMap((trial) =>
    SCALES.flatMap((scale) => passesOf(trial, scale, blankPhoto(hasAlpha))),
  );
}

function passesOf(document: TintypeDocument, scale: number, photo: Source): Pass[] {
  try {
    // A node that needs any other resource is passed over: its passes are known from a real frame.
    const lowering = new Lowering(document, { scale });
    lowering.resources.set(document.nodes[0]!.id, { photo });
    const lowered = lowering.finish();
    return ENDINGS.flatMap((ending) => plan(lowered, { ...ending, fusion: false }).passes);
  } catch {
    // Its settings have a problem, which a real frame will report.
    return [];
  }
}
