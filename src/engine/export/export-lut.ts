import { basename } from 'node:path';
import { IDENTITY } from '../../core/color/matrix.ts';
import { decodeTransfer, SRGB_CURVE } from '../../core/color/spaces.ts';
import { mainChain, photoChain } from '../../core/editing/edit-chain.ts';
import { withBareLightAt } from '../../core/editing/edit-curve.ts';
import { undoRawCurve } from '../../core/operations/raw-curve.ts';
import { updateNodes } from '../../core/graph/edit-nodes.ts';
import { ancestryOf, labelOf } from '../../core/graph/graph.ts';
import { filePathsOf } from '../../core/graph/paths.ts';
import type { GraphNode, TintypeDocument } from '../../core/document/schema.ts';
import { stemOf } from '../../core/file-names.ts';
import { findFilter } from '../../core/filters/catalogue.ts';
import { followsColorAlone, transplanted } from '../../core/lut/color-part.ts';
import { cubeText, type LutResult } from '../../core/lut/write-cube.ts';
import { sourcePicture, type Source } from '../../core/operations/source.ts';
import { checkNotAnInput } from '../files/access.ts';
import { writeAtomically } from '../files/atomic-write.ts';
import { fileError } from '../files/file-error.ts';
import type { Resolver } from '../resources/resolver.ts';
import type { ExportRequest } from '../types.ts';

/** The size that cameras and editors most widely take. */
const SIZE = 33;
const WHITE = 65535;

/** A picture of every entry's colour, in the order of a cube's rows. */
function lattice(channels: 3 | 4): Source {
  const data = Float32Array.from({ length: channels * SIZE ** 3 }, (_, index) => {
    const [entry, channel] = [Math.floor(index / channels), index % channels];
    const step = Math.floor(entry / SIZE ** channel) % SIZE;
    return channel === 3 ? 1 : decodeTransfer(step / (SIZE - 1), SRGB_CURVE);
  });
  const size = { width: SIZE ** 2, height: SIZE };
  return {
    key: `lattice ${channels}`,
    pixels: { ...size, channels, depth: 32, data, color: { toWorking: IDENTITY } },
  };
}

/** Nodes that change a picture, each after those it reads. A mask or a layer goes with its reader. */
function editsIn(document: TintypeDocument): GraphNode[] {
  const chain = mainChain(document);
  const needed = ancestryOf(document, document.output);
  const isEdit = (node: GraphNode): boolean => {
    const filter = findFilter(node.type);
    if (filter?.output !== 'image' || filter.category === 'input') return false;
    return chain.includes(node) || filter.category !== 'generate';
  };
  const depths = new Map(document.nodes.map(({ id }) => [id, ancestryOf(document, id).size]));
  return document.nodes
    .filter((node) => needed.has(node.id) && isEdit(node))
    .sort((a, b) => (depths.get(a.id) ?? 0) - (depths.get(b.id) ?? 0));
}

/** Writes what a document does to colours, from and to sRGB, leaving out the nodes that do more. */
export async function exportLut(
  resolver: Resolver,
  document: TintypeDocument,
  path: string,
  request: Pick<ExportRequest, 'force' | 'signal'>,
): Promise<LutResult> {
  await checkNotAnInput(path, filePathsOf(document));
  // A preset has no photo, so its filters measure the lattice.
  const standIns = new Map([['', lattice(3)]]);
  const lower = async (part: TintypeDocument, output?: string) =>
    (await resolver.lower(part, { standIns, output, signal: request.signal })).lowered;
  // The whole comes first, so that a fault in it is reported before anything walks it.
  await lower(document);
  const head = photoChain(document)[0]?.id ?? document.output;
  const photo = (await lower(withBareLightAt(document, head))).picture.value;
  const isScene = photo.key !== (await lower(document, head)).picture.value.key;

  let kept = document;
  const leftOut: string[] = [];
  for (const node of editsIn(document)) {
    request.signal?.throwIfAborted();
    const { picture, dropped } = await lower(kept, node.id);
    if (dropped.has(node.id) || followsColorAlone(picture.value, photo)) continue;
    kept = updateNodes(kept, [node.id], (each) => ({ ...each, bypass: true }));
    leftOut.push(labelOf(node));
  }

  const lowered = await lower(kept);
  if (!followsColorAlone(lowered.picture.value, photo))
    throw fileError('write', path, 'the output is not made from the photo’s colours');
  // The LUT starts from the unedited photo's colours, so for a RAW file from after its curve.
  const colors = sourcePicture(lattice(photo.channels === 4 ? 4 : 3), 1);
  const { size, value } = isScene ? undoRawCurve(colors) : colors;
  const picture = {
    ...lowered.picture,
    size,
    value: transplanted(lowered.picture.value, photo, value),
  };
  const encoding = { profile: 'srgb', depth: 16, alpha: 'flatten' } as const;
  const { data } = await resolver.queue.render({ ...lowered, picture }, { label: 'LUT', encoding });
  const entries = Float32Array.from(data, (code) => code / WHITE);
  await writeAtomically(path, cubeText({ size: SIZE, entries }, stemOf(basename(path))), request);
  return { path, size: SIZE, leftOut };
}
