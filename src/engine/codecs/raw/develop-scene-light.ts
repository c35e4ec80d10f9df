// Process 2: the scene's linear light, balanced as shot, with the file's own corrections made.

import { cameraToWorking } from '../../../core/color/camera.ts';
import { IDENTITY, vectorOf } from '../../../core/color/matrix.ts';
import { SENSOR_WHITE } from '../../../core/color/raw-curve.ts';
import { clamp } from '../../../core/geometry.ts';
import type { LensCorrections, SourcePixels } from '../../../core/pixels.ts';
import { readerOf } from '../../files/read-bytes.ts';
import { withEncoding } from '../source-color.ts';
import { codeGainsOf, shade, unwarp } from './corrections.ts';
import { demosaic, LAST_CODE, type CameraPicture } from './demosaic.ts';
import { UNKNOWN_COLORS, type Developed } from './developed.ts';
import { opcodesOf, type Correction, type Shading } from './dng-opcodes.ts';
import { readDng } from './dng.ts';
import { rebuildHighlights, whiten } from './highlights.ts';
import { cropped, type Plane } from './sensor-frame.ts';

const MAX_BASELINE_STOPS = 20;

const CORRECTIONS_LEFT_OUT = 'asks for a correction that Tintype does not make';

export function developSceneLight(file: Buffer): Developed {
  const dng = readDng(readerOf(file));
  const { corrections = [], isIncomplete = false } = dng ? opcodesOf(dng) : {};
  const picture = demosaic(file, dng);
  const blown = repair(picture, corrections);

  const { image, white, camera, frame, isCameraKnown } = picture;
  const stops = clamp(
    dng?.all('baselineExposure')[0] || 0,
    -MAX_BASELINE_STOPS,
    MAX_BASELINE_STOPS,
  );
  const gain = SENSOR_WHITE * 2 ** stops;
  const pixels = withEncoding(
    { ...cropped(image, frame.crop), depth: 16 },
    {
      curves: [(sample) => gain * ((sample * LAST_CODE) / white) ** 3],
      toWorking: camera ? cameraToWorking(camera) : IDENTITY,
    },
  );
  const scene = {
    camera,
    corrected: summaryOf(corrections),
    blown: blown && maskOf(cropped(blown, frame.crop)),
  };
  const faults = [!isCameraKnown && UNKNOWN_COLORS, isIncomplete && CORRECTIONS_LEFT_OUT];
  return { pixels: { ...pixels, scene }, faults: faults.filter((fault) => fault !== false) };
}

/**
 * Rebuilds highlights and makes the corrections, in place, and gives the mask of what is blown.
 * Clipping can only be told before the gains, and what is white only after them.
 */
function repair(picture: CameraPicture, corrections: readonly Correction[]): Plane | undefined {
  const { image, clip, frame } = picture;
  const gainsAt = codeGainsOf(shadingsAmong(corrections), frame.toSensor);
  const blown =
    clip &&
    rebuildHighlights(image, clip, (place) => {
      const gains = gainsAt(place);
      return vectorOf((channel) => 1 / (gains[channel] || 1));
    });

  // Shadings that follow each other take one pass.
  let waiting: Shading[] = [];
  for (const [at, correction] of corrections.entries()) {
    if ('warp' in correction) {
      unwarp(image, correction.warp, frame.toSensor);
      if (blown) unwarp(blown, correction.warp.slice(0, 1), frame.toSensor);
      continue;
    }
    waiting.push(correction.shading);
    if ('shading' in (corrections[at + 1] ?? {})) continue;
    shade(image, codeGainsOf(waiting, frame.toSensor));
    waiting = [];
  }
  if (blown) whiten(image, blown);
  return blown;
}

function shadingsAmong(corrections: readonly Correction[]): Shading[] {
  return corrections.flatMap((each) => ('shading' in each ? each.shading : []));
}

function summaryOf(corrections: readonly Correction[]): LensCorrections {
  const warps = corrections.flatMap((each) => ('warp' in each ? [each.warp] : []));
  return {
    distortion: warps.length > 0,
    fringes: warps.some((planes) => planes.length > 1),
    vignetting: shadingsAmong(corrections).length > 0,
  };
}

function maskOf({ width, height, data }: Plane): SourcePixels {
  const curves = Float32Array.from({ length: 256 }, (_, code) => code / 255);
  return { width, height, channels: 1, depth: 8, data, color: { curves, toWorking: IDENTITY } };
}
