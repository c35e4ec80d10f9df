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
  exemptions: { 'runs-on-a-picture': 'It reads the picture that the others run on.' },
  build: (_, { path }, context) => sourcePicture(context.source(path), context.scale),
});
