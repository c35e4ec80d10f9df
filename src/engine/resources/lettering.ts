import { messageOf, TintypeError } from '../../core/errors.ts';
import { LETTERING } from '../../core/filters/resource-kinds.ts';
import type { Pixels } from '../../core/pixels.ts';
import type { TextRun } from '../../core/text/text-run.ts';
import { sharp } from '../codecs/libvips.ts';
import { defineProvider } from './provider.ts';

/** Cairo's surfaces end at 32767, and an estimate from a small drawing may fall short. */
const MAX_SIDE = 24_000;
const MAX_PIXELS = 2 ** 24;
const MAX_EM = 2048;

/** Small enough that the longest text fits a surface. */
const TRIAL_EM = 8;

const NO_INK: Pixels = { width: 1, height: 1, channels: 1, depth: 8, data: new Uint8Array(1) };

/** Sets text with Pango, which shapes every script and borrows missing glyphs from other fonts. */
export const lettering = defineProvider({
  kind: LETTERING,
  async make({ args: run }) {
    const { width, height } = await coverageAt(run, TRIAL_EM);
    const room = Math.min(
      MAX_SIDE / Math.max(width, height),
      Math.sqrt(MAX_PIXELS / (width * height)),
    );
    const em = Math.min(run.size, MAX_EM, Math.floor(TRIAL_EM * room));
    return { em, coverage: await coverageAt(run, em) };
  },
});

async function coverageAt(run: TextRun, em: number): Promise<Pixels> {
  // At 72 dots an inch, a point is a pixel.
  const text = { text: markupOf(run), font: `sans ${em}`, dpi: 72 };
  try {
    const { data, info } = await sharp({ text: { ...text, align: run.align } })
      .extractChannel(0)
      .raw()
      .toBuffer({ resolveWithObject: true });
    return { width: info.width, height: info.height, channels: 1, depth: 8, data };
  } catch (error) {
    if (messageOf(error).includes('no text to render')) return NO_INK;
    const start = [...run.text].slice(0, 20).join('');
    throw new TintypeError(`Cannot draw the text that starts "${start}": ${messageOf(error)}`);
  }
}

function markupOf({ text, font, bold, italic }: TextRun): string {
  const face = `weight="${bold ? 'bold' : 'normal'}" style="${italic ? 'italic' : 'normal'}"`;
  return `<span font_family="${escaped(font)}" ${face}>${escaped(text)}</span>`;
}

/** Markup cannot hold control characters or half a surrogate pair in any form. */
function escaped(text: string): string {
  return text
    .replaceAll(/\r\n?/g, '\n')
    .replaceAll(/(?![\n\t])[\p{Cc}\p{Cs}\p{Noncharacter_Code_Point}]/gu, '')
    .replaceAll(/[&<>"']/g, (character) => `&#${character.codePointAt(0)};`);
}
