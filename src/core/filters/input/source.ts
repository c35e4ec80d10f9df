import type { GraphNode } from '../../document/schema.ts';
import { sourcePicture, type Source } from '../../operations/source.ts';
import type { PhotoFile } from '../../picture-info.ts';
import { defineFilter } from '../define.ts';
import { need, type ResourceKind } from '../needs.ts';
import { file, number } from '../parameter.ts';
import { PROCESS } from '../process.ts';

export interface Decoded extends Source {
  /** Absent for pixels that come from no file, such as a camera's. */
  readonly file?: PhotoFile;
}

/** A picture, or one frame of a clip. */
export const PHOTO: ResourceKind<Decoded, { path: string; frame: number; sceneLight: boolean }> = {
  name: 'photo',
};

export const source = defineFilter({
  name: 'source',
  title: 'Photo',
  category: 'input',
  description: 'A picture or a clip. Without a path, the photo that the document is applied to.',
  inputs: {},
  output: 'image',
  params: {
    path: file('File'),
    /** Counted from 1. At 0 a clip follows the document's time. */
    frame: number({
      label: 'Hold a clip at frame',
      default: 0,
      slider: [0, 300],
      range: [0, 1e8],
      step: 1,
    }),
    /** Process 1 decodes a RAW file through a fixed curve, and process 2 as the scene's light. */
    process: PROCESS,
  },
  exemptions: { 'runs-on-a-picture': 'It reads the picture that the others run on.' },
  needs: ({ path, frame, process }) => ({
    photo: need(PHOTO, { path, frame, sceneLight: process > 1 }),
  }),
  fileOf: ({ photo }) => photo.file,
  build(_inputs, _values, { resources: { photo }, scale, notice }) {
    photo.file?.info.warnings.forEach(notice);
    return sourcePicture(photo, scale);
  },
});

/** The frame of its clip that a source stays at, or 0. */
export function heldFrameOf(node: GraphNode | undefined): number {
  const frame = node?.type === 'source' && node.params?.['frame'];
  return typeof frame === 'number' && frame > 0 ? frame : 0;
}
