import { basename } from 'node:path';
import type { Decoded } from '../../core/filters/input/source.ts';
import type { ResourceKind } from '../../core/filters/needs.ts';
import { originOf } from '../../core/graph/photo.ts';
import { markAboveWhite } from '../../core/operations/gain-map.ts';
import { fitUnderWhite, PEAK_PROFILE, WHITE_LIMIT } from '../../core/operations/tone-map.ts';
import { GAIN_MAP, type StandardRendition } from '../../core/plan/lower-hdr.ts';
import type { Lowered, Notice } from '../../core/plan/lowered.ts';
import { isClip } from '../codecs/clips.ts';
import { decodeGainMap } from '../codecs/gain-map/read.ts';
import { openPicture } from '../codecs/open-picture.ts';
import { fileKeyOf } from '../files/file-version.ts';
import type { RenderOptions } from '../types.ts';
import { defineProvider, type Resolved } from './provider.ts';

export const gainMap = defineProvider({
  kind: GAIN_MAP,
  keyOf: async ({ args: { path }, standIns }) =>
    standIns?.has(path) ? undefined : fileKeyOf(path),

  async make({ args: { path }, key, standIns }) {
    if (standIns?.has(path) || (await isClip(path))) return { key };
    // The photo has opened by now, so if it does not here, it was the system that read it.
    const file = await openPicture(path).catch(() => undefined);
    try {
      const stored = await file?.findGainMap?.();
      return { key, map: stored && (await decodeGainMap(stored)) };
    } catch {
      return { key, isUnreadable: true };
    }
  },
});

/** The light of a picture's brightest channel, but for glints. */
const PEAK: ResourceKind<number, undefined> = { name: 'peak' };

/** Of a picture. So much may clip, since to make room for it would dull the rest. */
const GLINT_SHARE = 0.001;

export const peak = defineProvider({
  kind: PEAK,
  // Every frame of a drag is measured.
  longEdge: 256,
  async make({ picture }) {
    const encoding = { profile: PEAK_PROFILE, depth: 32, alpha: 'always' } as const;
    const { data } = await picture.pixels({ encoding });
    const bright: number[] = [];
    for (let at = 0; at < data.length; at += 4) {
      const light = Math.max(data[at]!, data[at + 1]!, data[at + 2]!) * data[at + 3]!;
      if (light > 1) bright.push(light);
    }
    const glints = Math.floor((GLINT_SHARE * data.length) / 4);
    return Math.min(
      Float32Array.from(bright)
        .sort()
        .at(-1 - glints) ?? 1,
      2 ** 20,
    );
  },
  follow: (before, now, share) => before + share * (now - before),
});

/** `measure` gives a resource of the standard rendition's output. */
export async function renditionsOf(
  standard: StandardRendition,
  measure: (kind: typeof PEAK) => Promise<number>,
): Promise<Pick<Resolved, 'lowered' | 'lowerHdr'>> {
  const { picture, notices = [], ...rest } = standard.finish();
  const lowered = {
    ...rest,
    picture: fitUnderWhite(picture, await measure(PEAK)),
    notices: [...notices, ...gainMapNoticesOf(standard, originOf(standard.document)?.id ?? '')],
  };
  return { lowered, lowerHdr: () => ({ ...standard.lowerHdr(), notices: lowered.notices }) };
}

/** Says why a photo has no light above white of its own. */
function gainMapNoticesOf(rendition: StandardRendition, node: string): Notice[] {
  const found = rendition.gainMapOf(node);
  const photo = rendition.resources.get(node)?.['photo'] as Decoded | undefined;
  if (!found || found.map || !photo?.file) return [];
  const { path, info } = photo.file;
  const brightest = photo.pixels.color.curves?.at(-1) ?? Infinity;
  if (info.format === 'raw' || brightest > WHITE_LIMIT) return [];
  const has = found.isUnreadable ? 'a gain map that cannot be read' : 'no gain map';
  return [
    { node, message: `"${basename(path)}" has ${has}, so only edits can take it above white.` },
  ];
}

/** What a frame shows. Only floats can hold the HDR picture. */
export function renditionFor(
  { lowered, lowerHdr }: Pick<Resolved, 'lowered' | 'lowerHdr'>,
  { hdr, depth, marksHdr, profile = 'srgb' }: RenderOptions,
): Lowered {
  if (!lowerHdr || !hdr) return lowered;
  if (!marksHdr) return depth === 32 ? lowerHdr() : lowered;
  const both = lowerHdr();
  return { ...both, picture: markAboveWhite(lowered.picture, both.picture, profile) };
}
