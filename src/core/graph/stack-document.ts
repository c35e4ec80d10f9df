import { withParams } from './edit-nodes.ts';
import { DOCUMENT_VERSION, type GraphNode, type TintypeDocument } from '../document/schema.ts';
import type { StackOptions } from '../stack/settings.ts';

export const STACK_ID = 'stack';

/** A picture file, or one frame of a clip, counted from 1. */
export type FrameFile = string | { readonly path: string; readonly frame?: number };

export function pathAndFrameOf(file: FrameFile): Exclude<FrameFile, string> {
  return typeof file === 'string' ? { path: file } : file;
}

/** A stack of files, with no edits. */
export function stackDocument(
  files: readonly FrameFile[],
  { mode, align, crop, reference }: StackOptions = {},
): TintypeDocument {
  const frames = files.map((file, index): GraphNode => ({
    id: `frame-${index + 1}`,
    type: 'source',
    params: pathAndFrameOf(file),
  }));
  const given = Object.entries({ mode, align, crop, reference }).filter(
    ([, value]) => value !== undefined,
  );
  const stack = withParams(
    { id: STACK_ID, type: 'stack', inputs: { frames: frames.map(({ id }) => id) } },
    Object.fromEntries(given),
  );
  return {
    format: 'tintype',
    version: DOCUMENT_VERSION,
    nodes: [...frames, stack],
    output: STACK_ID,
  };
}

/** Among photos, a clip is most likely the other half of a Live Photo, and no part of the series. */
export function seriesAmong<File>(files: readonly File[], isClip: (file: File) => boolean): File[] {
  const stills = files.filter((file) => !isClip(file));
  return stills.length > 1 ? stills : [...files];
}
