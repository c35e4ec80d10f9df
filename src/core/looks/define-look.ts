import { appendStep, STEP_LONG_EDGE, type Step } from '../editing/edit-steps.ts';
import { DOCUMENT_VERSION, type TintypeDocument } from '../document/schema.ts';

export interface Look {
  /** What the command line knows it by. */
  readonly name: string;
  readonly title: string;
  readonly description: string;
  readonly steps: readonly Step[];
  /** The steps as a preset. */
  readonly document: TintypeDocument;
}

export function defineLook(title: string, description: string, steps: readonly Step[]): Look {
  const document = steps.reduce<TintypeDocument>(appendStep, {
    format: 'tintype',
    version: DOCUMENT_VERSION,
    name: title,
    longEdge: STEP_LONG_EDGE,
    nodes: [{ id: 'photo', type: 'source' }],
    output: 'photo',
  });
  return { name: title.toLowerCase().replaceAll(' ', '-'), title, description, steps, document };
}
