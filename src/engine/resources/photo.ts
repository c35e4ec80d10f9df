import { TintypeError } from '../../core/errors.ts';
import { PHOTO } from '../../core/filters/input/source.ts';
import { DEPTH_MAP } from '../../core/filters/mask/depth-mask.ts';
import { isClip } from '../codecs/clips.ts';
import { decodePicture } from '../codecs/decode.ts';
import { identify } from '../codecs/identify.ts';
import { fileKeyOf } from '../files/file-version.ts';
import { defineProvider } from './provider.ts';

export const photo = defineProvider({
  kind: PHOTO,
  async keyOf({ args: { path, sceneLight }, standIns }) {
    // A clip's frames are decoded in runs, and `Clips` keeps those.
    if (standIns?.has(path) || (await isClip(path))) return undefined;
    // Any other file is the same in every process, and is decoded once for them all.
    const hasCurve = !sceneLight && (await identify(path).catch(() => undefined)) === 'raw';
    return (await fileKeyOf(path)) + (hasCurve ? ' with its curve' : '');
  },

  async make({
    args: { path, frame, sceneLight },
    key,
    standIns,
    clips,
    document: { time },
    signal,
  }) {
    const standIn = standIns?.get(path);
    if (standIn) return standIn;
    if (path === '') throw new TintypeError('The document is a preset: apply it to a photo.');
    const { info, ...source } = (await isClip(path))
      ? await clips.frameAt(path, { frame, time }, signal)
      : { key, ...(await decodePicture(path, { sceneLight })) };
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
