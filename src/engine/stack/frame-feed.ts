import type { SmallPicture } from '../../core/api/files.ts';
import type { PictureInfo } from '../../core/picture-info.ts';
import type { SourcePixels } from '../../core/pixels.ts';
import { decodePicture } from '../codecs/decode.ts';
import { readPictureInfo, ourFileAt, shrinkPicture } from '../codecs/thumbnail.ts';
import { standardEncoding, withEncoding } from '../codecs/source-color.ts';
import { readExposure } from './read-exposure.ts';

/**
 * Where one frame of a stack comes from. Aligning and merging know frames only as these, so anything
 * that can give pixels when asked can be stacked. Feeds are read mostly in order, two at a time.
 */
export interface FrameFeed {
  /** Its size and depth, as cheaply as they can be had. */
  describe(): Promise<Pick<PictureInfo, 'width' | 'height' | 'depth'>>;
  /** The info is its file's, if it has one. */
  read(): Promise<{ pixels: SourcePixels; info?: PictureInfo | undefined }>;
  /** A copy for a draft or for aligning, with at least about `longEdge` pixels, where that is quicker than `read`. */
  readSmall?(longEdge: number): Promise<SourcePixels>;
  /** A small copy to judge it by, which may be the camera's own rendering. */
  shrink?(longEdge: number): Promise<SmallPicture>;
  /** The light that it was given, in any unit that all feeds share. */
  exposure?(): Promise<number | undefined>;
}

export function fileFeed(path: string): FrameFeed {
  return {
    describe: () => readPictureInfo(path),
    read: () => decodePicture(path),
    async readSmall(longEdge) {
      const file = await ourFileAt(path);
      // The previews of other formats are the camera's own rendering, in other colours.
      const small = file?.format === 'jpeg' ? await file.preview?.(longEdge) : undefined;
      if (!small) return (await decodePicture(path)).pixels;
      const { pixels: data, ...size } = small;
      return withEncoding({ ...size, channels: 4, depth: 8, data }, standardEncoding('srgb'));
    },
    shrink: (longEdge) => shrinkPicture(path, longEdge),
    exposure: () => readExposure(path),
  };
}
