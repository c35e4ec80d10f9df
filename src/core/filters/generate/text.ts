import { parseHex } from '../../color/hex.ts';
import { crossFade } from '../../operations/cross-fade.ts';
import { letter } from '../../operations/lettering.ts';
import { paint } from '../../operations/paint.ts';
import type { Picture } from '../../operations/picture.ts';
import { runToDraw } from '../../text/text-run.ts';
import { defineGenerator } from '../generator.ts';
import { ANGLE } from '../mask/mask-parameters.ts';
import { need } from '../needs.ts';
import { boolean, choice, number, point, text as words } from '../parameter.ts';
import { LETTERING } from '../resource-kinds.ts';
import { pigment } from './pattern-parameters.ts';

/** The three generic families, and some that come with macOS. */
// prettier-ignore
const FONTS = [
  'sans-serif', 'serif', 'monospace', 'American Typewriter', 'Avenir Next', 'Baskerville', 'Didot',
  'Futura', 'Georgia', 'Gill Sans', 'Helvetica Neue', 'Marker Felt', 'Menlo', 'Snell Roundhand',
];

const ALIGN = choice('Align', ['left', 'center', 'right']);

/** The parameters of a `PlacedTextRun`. */
export const TEXT_RUN = {
  text: words({ label: 'Text', default: 'Tintype', maxLength: 2000, multiline: true }),
  font: words({ label: 'Font', default: 'sans-serif', maxLength: 200, suggestions: FONTS }),
  size: number({
    label: 'Size',
    default: 200,
    slider: [8, 2000],
    range: [1, 10_000],
    step: 1,
    unit: 'px',
    around: 'position',
  }),
  bold: boolean({ label: 'Bold', default: false }),
  italic: boolean({ label: 'Italic', default: false }),
  align: { ...ALIGN, default: 'center' } as typeof ALIGN,
  position: point({ label: 'Position', default: [0.5, 0.5] }),
  angle: { ...ANGLE, around: 'position' },
  upright: boolean({ label: 'Ignore flips and turns', default: false, role: 'upright' }),
};

export const text = defineGenerator({
  name: 'text',
  title: 'Text',
  category: 'generate',
  description: 'Lines of text in any installed font, on a clear ground or over the image.',
  output: 'image',
  params: {
    ...TEXT_RUN,
    color: pigment('Colour', '#ffffff'),
    over: boolean({ label: 'Over the image', default: false }),
  },
  needs: (run) => ({ lettering: need(LETTERING, runToDraw(run)) }),
  generate(canvas, values, { resources, orientation }) {
    const value = letter(canvas, values, resources.lettering, orientation);
    const { color, over } = values;
    const cover: Picture = { ...canvas, form: 'mask', value };
    if (!over) return paint(cover, '#00000000', color, 'working');
    const opaque = color.slice(0, 7);
    return crossFade(canvas, paint(cover, opaque, opaque, 'working'), cover, parseHex(color).alpha);
  },
});
