import type { Camera } from './color/camera.ts';
import type { ProfileName } from './color/spaces.ts';
import type { Size } from './geometry.ts';
import type { Depth } from './pixels.ts';

export interface ClipInfo {
  /** The seconds from the first frame to each. */
  readonly times: readonly number[];
  readonly duration: number;
  readonly hasSound: boolean;
}

export interface PictureInfo extends Size {
  readonly format: string;
  readonly depth: Depth;
  readonly hasAlpha: boolean;
  /** Where it holds a depth map: the depth of its likely subject, from 0, far, to 1, near. */
  readonly subjectDepth?: number;
  /** Where it is a RAW file in colour: how its camera sees, and the white that it was shot at. */
  readonly camera?: Camera;
  /** Where the format is `clip`. A header alone does not tell it. */
  readonly clip?: ClipInfo;
  /** The name of the file's own colour space, for people. */
  readonly colorSpace: string;
  /** The smallest output profile that holds the file's gamut. */
  readonly profile: ProfileName;
  /** Sentences about a file that opened but not perfectly. */
  readonly warnings: readonly string[];
}

export interface PhotoFile {
  readonly path: string;
  readonly info: PictureInfo;
}
