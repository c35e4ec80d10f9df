import { lumaOf, perChannel } from '../color/channels.ts';
import { parseHex } from '../color/hex.ts';
import { clamp } from '../geometry.ts';
import { crossFade } from './cross-fade.ts';
import { colorByLuma } from './lookup.ts';
import type { Picture } from './picture.ts';

/** A channel at 0 or 1 would make its curve a step. */
function oddsOf(value: number): number {
  const held = clamp(value, 0.02, 0.98);
  return held / (1 - held);
}

/**
 * The picture in shades of one colour, as a toned print is: black and white stay, and the grey that
 * is as light as the colour becomes it. The colour's alpha weakens the effect, as `amount` does.
 */
export function toneWith(image: Picture, color: string, amount: number): Picture {
  const { rgb, alpha } = parseHex(color);
  const gains = perChannel((channel) => oddsOf(rgb[channel]) / oddsOf(lumaOf(rgb)));
  const toned = colorByLuma(image, (grey) =>
    perChannel((channel) => (gains[channel] * grey) / (1 + (gains[channel] - 1) * grey)),
  );
  return crossFade(image, toned, undefined, amount * alpha);
}
