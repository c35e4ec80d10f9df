import { IDENTITY } from '../../../core/color/matrix.ts';
import type { GainMap } from '../../../core/operations/gain-map.ts';
import type { Curve } from '../icc/read-profile.ts';
import { encodingOf, withEncoding } from '../source-color.ts';
import { appleStopsOf } from './apple.ts';
import { isSound, type GainMapMetadata, type StoredGainMap } from './metadata.ts';

/** The samples stay at their own depth and size, with tables that turn them into stops. */
export async function decodeGainMap(stored: StoredGainMap): Promise<GainMap> {
  const { metadata, profile } = stored;
  if (!isSound(metadata)) throw new RangeError('The numbers of a gain map make no sense.');
  const { baseIsHdr, standardOffset, hdrOffset } = metadata;
  const curves = curvesOf(metadata);
  return {
    stops: withEncoding(await stored.decode(), { curves, toWorking: IDENTITY }),
    toWorking: profile?.kind === 'matrix' ? encodingOf(profile, false).toWorking : IDENTITY,
    baseIsHdr,
    standardOffset,
    hdrOffset,
  };
}

function curvesOf({ isApple, headroom, min, max, gamma }: GainMapMetadata): Curve[] {
  if (isApple) return [(sample) => appleStopsOf(sample, headroom)];
  const areAlike = [min, max, gamma].every((values) => new Set(values).size === 1);
  const channels = areAlike ? ([0] as const) : ([0, 1, 2] as const);
  return channels.map(
    (each) => (sample) => min[each] + (max[each] - min[each]) * sample ** (1 / gamma[each]),
  );
}
