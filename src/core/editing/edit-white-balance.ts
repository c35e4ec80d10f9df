// How the editor shows a white balance, and what it stores for a grey that was picked or estimated.

import { whiteOf, type Camera } from '../color/camera.ts';
import { illuminantOf, KELVIN_RANGE, shifted, type Illuminant } from '../color/illuminant.ts';
import type { Vector3 } from '../color/matrix.ts';
import { lightOn } from '../color/white-balance.ts';
import { whiteBalanceFor } from '../color/white-point.ts';
import type { GraphNode, TintypeDocument } from '../document/schema.ts';
import { whiteBalance, WHITE_BALANCE_PARAMS } from '../filters/color/white-balance.ts';
import { isUnset } from '../filters/optional.ts';
import type { ValuesOf } from '../filters/parameter.ts';
import { valuesOf } from '../filters/values.ts';
import { clamp, type Point } from '../geometry.ts';
import { mainInputOf } from '../graph/graph.ts';
import { photoChain } from './edit-chain.ts';
import { lastInSceneLight, startsInSceneLight, withBareLightAt } from './edit-curve.ts';

export type BalanceValues = ValuesOf<typeof WHITE_BALANCE_PARAMS>;

const {
  kelvin: KELVIN,
  neutral: NEUTRAL,
  tint: TINT,
  temperature: TEMPERATURE,
} = WHITE_BALANCE_PARAMS;

export const AS_SHOT: BalanceValues = {
  temperature: 0,
  tint: 0,
  kelvin: KELVIN.default,
  neutral: NEUTRAL.default,
};

export const USUAL_LIGHTS: Readonly<Record<string, Illuminant>> = {
  Daylight: { kelvin: 5500, tint: 0 },
  Cloudy: { kelvin: 6500, tint: 0 },
  Shade: { kelvin: 7500, tint: 0 },
  Tungsten: { kelvin: 2850, tint: 0 },
  Fluorescent: { kelvin: 4000, tint: 10 },
  Flash: { kelvin: 5800, tint: -10 },
};

export function balanceOf({ params }: GraphNode): BalanceValues {
  return valuesOf(whiteBalance, params) as BalanceValues;
}

/** As near to the light as the sliders go. */
export function valuesUnder({ kelvin, tint }: Illuminant): BalanceValues {
  return {
    ...AS_SHOT,
    kelvin: clamp(Math.round(kelvin / KELVIN.step) * KELVIN.step, ...KELVIN_RANGE),
    tint: clamp(Math.round(tint) || 0, ...TINT.range),
  };
}

function isWithinSliders({ kelvin, tint }: Illuminant): boolean {
  return kelvin === clamp(kelvin, ...KELVIN_RANGE) && tint === clamp(tint, ...TINT.range);
}

/** The nodes before this one, if it takes a RAW file's scene light. */
function sceneBefore(document: TintypeDocument, { id }: GraphNode): GraphNode[] | undefined {
  const [chain, last] = [photoChain(document), lastInSceneLight(document)];
  const at = chain.findIndex((each) => each.id === id);
  const isInScene = startsInSceneLight(document) && last && at > 0 && at <= chain.indexOf(last);
  return isInScene ? chain.slice(0, at) : undefined;
}

/** The photo's camera, if this node is what sets its white balance: the first, and over all of it. */
export function cameraAt(
  document: TintypeDocument,
  node: GraphNode,
  camera: Camera | undefined,
): Camera | undefined {
  const isFirst = sceneBefore(document, node)?.every(({ type }) => type !== node.type);
  return isFirst && !node.inputs?.['mask'] ? camera : undefined;
}

export function asShotLightOf(camera: Camera): Illuminant {
  return illuminantOf(whiteOf(camera));
}

/** The light that the values correct for, where it is known and sliders in kelvin can show it. */
export function lightOf(values: BalanceValues, camera: Camera | undefined): Illuminant | undefined {
  const { kelvin, temperature, tint, neutral } = values;
  const start = isUnset(KELVIN, kelvin) ? camera && asShotLightOf(camera) : { kelvin, tint: 0 };
  if (!start || !isUnset(NEUTRAL, neutral)) return undefined;
  const light =
    temperature === 0 ? { ...start, tint: start.tint + tint } : shifted(start, temperature, tint);
  return isWithinSliders(light) ? light : undefined;
}

/** A document whose output is the light that enters the node. */
export function inputOf(document: TintypeDocument, node: GraphNode): TintypeDocument | undefined {
  const output = mainInputOf(node);
  if (output === undefined) return undefined;
  return sceneBefore(document, node) ? withBareLightAt(document, output) : { ...document, output };
}

/**
 * The values that turn a colour of the node's input grey. Amounts are preferred, since they can be
 * moved, and mean the same when pasted onto another photo. The point serves where they cannot reach.
 */
export function valuesForGrey(
  document: TintypeDocument,
  node: GraphNode,
  photoCamera: Camera | undefined,
  grey: Vector3,
  point?: Point,
): BalanceValues {
  const camera = cameraAt(document, node, photoCamera);
  const atPoint = point && { ...AS_SHOT, neutral: point };
  const { temperature, tint } = whiteBalanceFor(grey);
  const shift = {
    ...AS_SHOT,
    temperature: Math.round(temperature) || 0,
    tint: Math.round(tint) || 0,
  };
  if (!camera && sceneBefore(document, node)) return atPoint ?? shift;
  const [, most] = TEMPERATURE.range;
  if (!camera && Math.max(Math.abs(shift.temperature), Math.abs(shift.tint)) < most) return shift;
  const light = illuminantOf(lightOn(camera, grey));
  return (!isWithinSliders(light) && atPoint) || valuesUnder(light);
}
