import { TintypeError } from '../../core/errors.ts';
import { PHOTO } from '../../core/filters/input/source.ts';
import { DEPTH_MAP } from '../../core/filters/mask/depth-mask.ts';
import { isClip } from '../codecs/clips.ts';
import { decodePicture } from '../codecs/decode.ts';
import { fileKeyOf } from '../files/file-version.ts';
import { defineProvider } from './provider.ts';

export const photo = defineProvider({
  kind: PHOTO,
  // A clip's frames are decoded in runs, and `Clips` keeps those.
  keyOf: async ({ args: { path }, standIns }) =>
    standIns?.has(path) || (await isClip(path)) ? undefined : fileKeyOf(path),

  async make({ args: { path, frame }, key, standIns, clips, document: { time }, signal }) {
    const standIn = standIns?.get(path);
    if (standIn) return standIn;
    if (path === '') throw new TintypeError('The document is a preset: apply it to a photo.');
    const { info, ...source } = (await isClip(path))
      ? await clips.frameAt(path, { frame, time }, signal)
      : { key, ...(await decodePicture(path)) };
    return { ...source, file: { path, info } };
  },
});

export const depthMap = defineProvider({
  kind: DEPTH_MAP,
  async make({ picture, key }) {
    const pixels = picture.decoded?.pixels.depthMap;
    return pixels ? { key, pixels } : null;
  },
});
