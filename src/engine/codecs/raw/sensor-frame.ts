import {
  inTurn,
  inverseOf,
  mapEdges,
  scaling,
  translation,
  UNMOVED,
  type Affine,
} from '../../../core/affine.ts';
import { boundsOf, clamp, sameSize, type Rect, type Size } from '../../../core/geometry.ts';
import type { Dng } from './dng.ts';
import type { Header } from './libraw.ts';

/** How LibRaw's upright picture lies on the sensor. */
export interface SensorFrame {
  /** From the picture's pixels to those of the sensor's active area. */
  readonly toSensor: Affine;
  /** The part of the picture that is the photo. */
  readonly crop: Rect;
}

const TRANSPOSED: Affine = [0, 1, 1, 0, 0, 0];

/** `picture` differs from the header's size where the sensor's pixels are not square. */
export function sensorFrameOf(header: Header, picture: Size, dng: Dng | undefined): SensorFrame {
  const { flip, left_margin: left, top_margin: top } = header;
  const [width, height] = flip & 4 ? [header.height, header.width] : [header.width, header.height];
  const toSensor = inTurn(
    scaling(header.width / picture.width, header.height / picture.height),
    flip & 4 ? TRANSPOSED : UNMOVED,
    flip & 2 ? [1, 0, 0, -1, 0, height] : UNMOVED,
    flip & 1 ? [-1, 0, 0, 1, width, 0] : UNMOVED,
    translation(left - (dng?.activeArea.x ?? left), top - (dng?.activeArea.y ?? top)),
  );
  return { toSensor, crop: (dng && defaultCropOf(dng, toSensor, picture)) ?? boundsOf(picture) };
}

/** Nothing where the file states none, or one that holds none of the picture. */
function defaultCropOf({ all }: Dng, toSensor: Affine, picture: Size): Rect | undefined {
  const [[x = 0, y = 0], [width = 0, height = 0]] = [all('cropOrigin'), all('cropSize')];
  const [left = 0, top = 0, right = 0, bottom = 0] = mapEdges(inverseOf(toSensor), [
    x,
    y,
    x + width,
    y + height,
  ]).map((edge, at) => clamp(Math.round(edge), 0, at % 2 ? picture.height : picture.width));
  const crop = { x: left, y: top, width: right - left, height: bottom - top };
  return crop.width > 0 && crop.height > 0 ? crop : undefined;
}

/** Interleaved samples of any depth. */
export interface Plane extends Size {
  readonly channels: number;
  readonly data: Uint8Array | Uint16Array;
}

/** In place. The samples keep their length, since a thread can hand over only a whole array uncopied. */
export function cropped<Picture extends Plane>(picture: Picture, crop: Rect): Picture {
  if (sameSize(picture, crop)) return picture;
  const { data, channels } = picture;
  const { width, height } = crop;
  for (let y = 0; y < height; y++) {
    const from = ((crop.y + y) * picture.width + crop.x) * channels;
    data.copyWithin(y * width * channels, from, from + width * channels);
  }
  return { ...picture, width, height };
}
