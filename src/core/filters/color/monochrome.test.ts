import { it } from 'vitest';
import { expectFormula, onEncoded, swatches } from '../../../../testing/color-checks.ts';
import { decode, encode } from '../../../../testing/raster.ts';
import { lumaOf } from '../../../../testing/references/color.ts';

it('holds black and white, and gives its colour to the grey that is as light', () => {
  const tint = [0.2, 0.6, 0.4];
  const image = swatches([[0], [lumaOf(tint)], [1]]);
  return expectFormula(
    'monochrome',
    { color: '#339966' },
    onEncoded((grey) => (grey[0] > 0.1 && grey[0] < 0.9 ? tint : grey)),
    { image },
  );
});

it('is the encoded luma when its colour is grey, and fades by its amount', () =>
  expectFormula('monochrome', { color: '#808080', amount: 0.25 }, (color) =>
    color.map((light) => 0.75 * light + 0.25 * decode(lumaOf(color.map(encode)))),
  ));
