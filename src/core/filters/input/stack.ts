import {
  ALIGN_MODELS,
  MAX_FRAMES,
  MODE_CHOICES,
  savedAlignmentsSchema,
  STACK_CROPS,
  type SavedAlignments,
} from '../../stack/settings.ts';
import { stackedPicture, type Stacked } from '../../stack/stacked.ts';
import { defineFilter } from '../define.ts';
import { need, type ResourceKind } from '../needs.ts';
import { choice, number, structure } from '../parameter.ts';

/** Counted from 1 along the wires. */
const FRAME_NUMBER = { default: 0, range: [0, MAX_FRAMES], step: 1 } as const;

export const STACK_PARAMS = {
  mode: choice('Mode', MODE_CHOICES),
  align: choice('Align', ALIGN_MODELS),
  crop: choice('Crop', STACK_CROPS),
  /** 0 is the middle frame. */
  reference: number({ label: 'Reference frame', ...FRAME_NUMBER }),
  /** Shows that frame as it lies in the result, in place of the result. */
  solo: number({ label: 'Show one frame', ...FRAME_NUMBER }),
  alignments: structure<SavedAlignments | null>(savedAlignmentsSchema.nullable(), {
    label: 'Alignments',
    default: null,
    expectation: 'the alignments that Tintype saved',
  }),
};

/** Its provider reads the frames and the settings from the document. */
export const STACK: ResourceKind<Stacked, undefined> = { name: 'stack', slow: true };

export const stack = defineFilter({
  name: 'stack',
  title: 'Stack',
  category: 'input',
  description: 'Aligns a series of frames and merges them into one photo.',
  inputs: { frames: { type: 'image', many: true } },
  output: 'image',
  extraOutputs: { depth: 'mask' },
  params: STACK_PARAMS,
  exemptions: { 'runs-on-a-picture': 'The engine merges its frames before it plans.' },
  mainWire(wires, { reference, alignments }) {
    const chosen = Math.round(reference) - 1;
    const index = chosen >= 0 ? chosen : wires.findIndex((from) => from === alignments?.reference);
    return index in wires ? index : wires.length >> 1;
  },
  needs: () => ({ stacked: need(STACK, undefined) }),
  wiresRead: ({ stacked }) => ('from' in stacked ? [stacked.from] : []),
  fileOf: ({ stacked }) => ('file' in stacked ? stacked.file : undefined),
  build(_inputs, _values, context) {
    const { stacked } = context.resources;
    if ('file' in stacked) stacked.file?.info.warnings.forEach(context.notice);
    return stackedPicture(stacked, context);
  },
});
