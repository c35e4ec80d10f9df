import { resolve } from 'node:path';
import { findNode } from '../../core/graph/edit-nodes.ts';
import type { TintypeDocument } from '../../core/document/schema.ts';
import { withToneMapping } from '../../core/editing/stacked-photo.ts';
import { framesOf, type StackFrame } from '../../core/graph/stack-frames.ts';
import {
  pathAndFrameOf,
  STACK_ID,
  stackDocument,
  type FrameFile,
} from '../../core/graph/stack-document.ts';
import { readPictureInfo } from '../codecs/thumbnail.ts';
import { resolveTarget } from '../codecs/target.ts';
import { expandClips } from '../stack/clip-feed.ts';
import { stage } from '../job.ts';
import type {
  ExportRequest,
  ExportResult,
  JobControls,
  StackedFrame,
  StackRequest,
  StackResult,
} from '../types.ts';

interface Exporter {
  alignStack(document: TintypeDocument, id: string, job: JobControls): Promise<TintypeDocument>;
  export(document: TintypeDocument, path: string, request: ExportRequest): Promise<ExportResult>;
}

const ALIGN_SHARE = 0.4;
const ANY_SIZE = { width: 1, height: 1 };

export async function stackFiles(
  engine: Exporter,
  given: readonly FrameFile[],
  path: string,
  { mode, align, crop, reference, ...request }: StackRequest,
): Promise<StackResult> {
  const files = (await expandClips(given)).map(pathAndFrameOf);
  const absolute = files.map((file) => ({ ...file, path: resolve(file.path) }));
  const paths = absolute.map((file) => file.path);
  // What is wrong with the target is said before the long work.
  await resolveTarget(path, request, undefined, ANY_SIZE, paths);

  const share = align === 'none' ? 0 : ALIGN_SHARE;
  const unaligned = stackDocument(absolute, { mode, align, crop, reference });
  let document: TintypeDocument = await engine.alignStack(
    unaligned,
    STACK_ID,
    stage(request, 0, share),
  );
  const frames = framesOf(document, findNode(document, STACK_ID)!);
  if (mode === 'hdr') {
    const source = await readPictureInfo(
      paths[frames.findIndex(({ isReference }) => isReference)]!,
    );
    const { depth } = await resolveTarget(path, request, source, ANY_SIZE, paths);
    if (depth !== 32) document = withToneMapping(document, STACK_ID);
  }
  const result = await engine.export(document, path, { ...request, ...stage(request, share, 1) });
  return {
    ...result,
    document,
    frames: frames.map((frame, index) => reportOf(frame, files[index]!)),
  };
}

function reportOf(
  { alignment }: StackFrame,
  file: Pick<StackedFrame, 'path' | 'frame'>,
): StackedFrame {
  if (alignment?.used) return { ...file, used: true, homography: alignment.homography };
  return { ...file, used: false, homography: null, reason: alignment?.reason };
}
