import { lumaOf, perChannel } from '../../core/color/channels.ts';
import type { ProfileName } from '../../core/color/spaces.ts';
import { clamp, longEdgeOf, scaledSize, type Size } from '../../core/geometry.ts';
import { gainBetween } from '../../core/operations/gain-map.ts';
import { asSocket, type Picture } from '../../core/operations/picture.ts';
import { stretch } from '../../core/operations/resample.ts';
import type { Lowered } from '../../core/plan/lowered.ts';
import type { Target } from '../codecs/target.ts';
import type { JobControls } from '../job.ts';
import { renderInBands } from '../render/render-in-bands.ts';
import type { RenderQueue } from '../render/render-queue.ts';
import type { Resolved } from '../resources/provider.ts';

/** A larger picture gets a map of half its width and height, as phones make them. */
const FULL_MAP_PIXELS = 4.2e6;

const SAMPLED_EDGE = 256;

/** A grey map will do unless, in this share of the picture, it leaves a channel so many stops out. */
const COLOR_TOLERANCE = { share: 0.01, stops: 0.25 };

/** Added to a channel's light before it is compared, since an error in a dark one hardly shows. */
const FLARE = 0.1;

/**
 * The gain map that goes with a standard picture of this size, as a JPEG. Nothing if no part of the
 * picture is brighter in HDR.
 */
export async function renderGainMap(
  queue: RenderQueue,
  lowerAt: (scale: number) => Promise<Resolved>,
  target: Size & Target,
  job: JobControls,
): Promise<Buffer | undefined> {
  const scale = target.width * target.height > FULL_MAP_PIXELS ? 0.5 : 1;
  const size = scaledSize(target, scale);
  const { lowered, lowerHdr } = await lowerAt(scale);
  const hdr = lowerHdr?.() ?? lowered;
  const fitted = ({ picture }: Lowered): Picture => stretch(asSocket(picture, 'image'), size, size);
  const small = await lowerAt(Math.min(1, SAMPLED_EDGE / longEdgeOf(lowered.picture.size)));
  const channels = (await differInColor(queue, small, target.profile)) ? 3 : 1;
  const picture = gainBetween(fitted(lowered), fitted(hdr), target.profile, channels);
  const encoding = { profile: 'srgb', depth: 16, alpha: 'if-needed' } as const;
  const gains = await renderInBands(queue, { ...hdr, picture }, encoding, job);
  // It brings the XML parser with it, which other exports may never need.
  const { encodeGainMap } = await import('../codecs/gain-map/write.ts');
  return encodeGainMap(gains, channels, target.quality);
}

/** Whether the HDR picture has colours of its own, as where the standard one's sunset has paled. */
async function differInColor(
  queue: RenderQueue,
  { lowered, lowerHdr }: Resolved,
  profile: ProfileName,
): Promise<boolean> {
  const frame = {
    label: 'Export, sample',
    encoding: { profile, depth: 32, alpha: 'always' },
  } as const;
  const { data: standard } = await queue.render(lowered, frame);
  const { data: hdr } = await queue.render(lowerHdr?.() ?? lowered, frame);
  let count = 0;
  for (let at = 0; at < hdr.length; at += 4) {
    const base = perChannel((channel) => clamp(standard[at + channel]!, 0, 1));
    const full = perChannel((channel) => Math.max(hdr[at + channel]!, 0));
    const gain = lumaOf(full) / (lumaOf(base) + Number.EPSILON);
    const errors = perChannel((each) => (full[each] + FLARE) / (gain * base[each] + FLARE));
    if (errors.some((error) => Math.abs(Math.log2(error)) > COLOR_TOLERANCE.stops)) count++;
  }
  return count > (COLOR_TOLERANCE.share * hdr.length) / 4;
}
