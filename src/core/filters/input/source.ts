import type { GraphNode } from '../../document/schema.ts';
import { sourcePicture } from '../../operations/source.ts';
import { defineFilter } from '../define.ts';
import { file, number } from '../parameter.ts';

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
  },
  exemptions: { 'runs-on-a-picture': 'It reads the picture that the others run on.' },
  build: (_, { path, frame }, context) => sourcePicture(context.source(path, frame), context.scale),
});

/** The frame of its clip that a source stays at, or 0. */
export function heldFrameOf(node: GraphNode | undefined): number {
  const frame = node?.type === 'source' && node.params?.['frame'];
  return typeof frame === 'number' && frame > 0 ? frame : 0;
}
