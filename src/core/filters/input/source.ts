import { sourcePicture } from '../../operations/source.ts';
import { defineFilter } from '../define.ts';
import { file } from '../parameter.ts';

export const source = defineFilter({
  name: 'source',
  title: 'Photo',
  category: 'input',
  description: 'A picture file. Without a path, the photo that the document is applied to.',
  inputs: {},
  output: 'image',
  params: { path: file('File') },
  build: (_, { path }, context) => sourcePicture(context.source(path), context.scale),
});
