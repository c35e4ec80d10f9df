import { expect, it } from 'vitest';
import { expectFormula, filterColors, near } from '../../../../testing/color-checks.ts';
import { noise } from '../../../../testing/raster.ts';
import { BAND_HUES, selectiveHsl } from '../../../../testing/references/color.ts';

it.each(['perceptual', 'hsv'])('turns every band of hue alike in the %s model', (model) => {
  const bands = Object.fromEntries(Object.keys(BAND_HUES).map((band) => [`${band}Hue`, -70]));
  return expectFormula(
    'hue-rotate',
    { angle: -70, model },
    (color) => selectiveHsl(color, { ...bands, model }),
    { image: noise(64, 16, { high: 1.3 }) },
  );
});

it('takes red to green in a third of a turn', async () => {
  expect(await filterColors('hue-rotate', { angle: 120, model: 'hsv' }, [[1, 0, 0]])).toEqual(
    near([[0, 1, 0]]),
  );
});
