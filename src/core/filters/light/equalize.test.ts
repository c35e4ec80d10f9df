import { expect, it } from 'vitest';
import { expectFormula, filterColors, near } from '../../../../testing/color-checks.ts';
import { decode, encode, mapColors, noise } from '../../../../testing/raster.ts';

const code = (light: number) => Math.round(255 * encode(light));

it.each(['linked', 'separate'])('gives each value its rank among the %s channels', (channels) => {
  const image = mapColors(noise(32, 16, { low: 0.2, high: 0.7 }), (color) =>
    color.map((light, channel) => decode((code(light) + 20 * channel) / 255)),
  );
  const rankOf = (light: number, channel: number) => {
    const peers = [...image.data].filter((_, at) =>
      channels === 'linked' ? at % 4 < 3 : at % 4 === channel,
    );
    const least = Math.min(...peers);
    const lighter = peers.filter((peer) => peer > least);
    return decode(lighter.filter((peer) => peer <= light).length / lighter.length);
  };
  return expectFormula('equalize', { channels }, (color) => color.map(rankOf), { image });
});

it('leaves a flat picture', async () => {
  expect(await filterColors('equalize', {}, [[0.3], [0.3]])).toEqual(near([[0.3], [0.3]]));
});
