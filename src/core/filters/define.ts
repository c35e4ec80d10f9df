import type { Affine } from '../affine.ts';
import { defineKernel } from '../kernels/kernel.ts';
import type { Uniform, UniformValues } from '../kernels/uniforms.ts';
import { crossFade } from '../operations/cross-fade.ts';
import { mapPicture, type Picture } from '../operations/picture.ts';
import type { Source } from '../operations/source.ts';
import type { PhotoFile } from '../picture-info.ts';
import type { FilterDescriptor, Outlet, Socket } from './descriptor.ts';
import type { Needs, Resources } from './needs.ts';
import { number, type Parameter, type Parameters, type ValuesOf } from './parameter.ts';

export interface BuildContext<Made = unknown> {
  /** What the filter's `needs` asked for. */
  readonly resources: Made;
  /** The node being built, and which of its outputs is wanted. */
  readonly outlet: Outlet;
  /** The scale that the result is wanted at. The inputs are at that scale too. */
  readonly scale: number;
  /** The picture on a socket at another scale, for a filter that enlarges what it reads. */
  readonly inputAt: (socket: string, scale: number) => Picture | undefined;
  /** The image on one of the wires of a socket that takes many. */
  readonly wireAt: (wire: string, scale: number) => Picture;
  /** A map of the source that a socket leads back to, cropped and warped as that has been since. */
  readonly followSource: (socket: string, map: Source) => Picture;
  /** Its main input is such a map, so the node must only move it, and leave its values alone. */
  readonly movesMap: boolean;
  /** The name of the file that the picture on a socket leads back to, for a message. */
  readonly fileNameAt: (socket: string) => string | undefined;
  /** How the nodes that follow will turn and mirror the result. */
  readonly orientation: () => Affine;
  /** Tells the user of something that is no error: on the node, and among an export's warnings. */
  readonly notice: (sentence: string) => void;
}

type Sockets = Readonly<Record<string, Socket>>;

type Pictures<S extends Sockets> = {
  readonly [Name in keyof S]: S[Name]['optional'] extends true ? Picture | undefined : Picture;
};

export interface Needing<P extends Parameters, N extends Needs> {
  /** The resources that it is built from. */
  needs?(values: ValuesOf<P>): N;
}

/** A descriptor, and the function that turns a node's inputs and parameters into kernel calls. */
export interface Filter<
  S extends Sockets = Sockets,
  P extends Parameters = Parameters,
  N extends Needs = Needs,
>
  extends FilterDescriptor, Needing<P, N> {
  readonly inputs: S;
  readonly params: P;
  /** Which of the wires on its first socket is the main input, if not the first. */
  mainWire?(wires: readonly string[], values: ValuesOf<P>): number;
  /** Those of its many wires that `build` will read. */
  wiresRead?(resources: Resources<N>): readonly string[];
  /** Where it is the photo, the file whose depth, gamut and metadata an export follows. */
  fileOf?(resources: Resources<N>): PhotoFile | undefined;
  /**
   * Inputs arrive as their socket's type, and masks on the grid of the main input. A socket that
   * takes many wires is not among them.
   */
  build(inputs: Pictures<S>, values: ValuesOf<P>, context: BuildContext<Resources<N>>): Picture;
}

export function defineFilter<const S extends Sockets, P extends Parameters, N extends Needs>(
  filter: Filter<S, P, N>,
): Filter {
  return filter;
}

export const OPACITY = number({
  label: 'Opacity',
  role: 'opacity',
  default: 1,
  range: [0, 1],
  step: 0.01,
  unit: 'fraction',
});

interface Adjustment<P extends Parameters, N extends Needs = Needs>
  extends Omit<FilterDescriptor, 'inputs' | 'output'>, Needing<P, N> {
  readonly params: P;
  adjust(image: Picture, values: ValuesOf<P>, context: BuildContext<Resources<N>>): Picture;
}

/** A filter from an image to one of the same geometry. It gains a `mask` and an `opacity`. */
export function defineAdjustment<P extends Parameters, N extends Needs>(
  adjustment: Adjustment<P, N>,
): Filter {
  const { adjust, params, ...descriptor } = adjustment;
  return defineFilter({
    ...descriptor,
    inputs: { image: { type: 'image' }, mask: { type: 'mask', optional: true } },
    output: 'image',
    params: { ...params, opacity: OPACITY },
    build: ({ image, mask }, values, context) =>
      crossFade(image, adjust(image, values, context), mask, Number(values.opacity)),
  });
}

/** Those that can be a kernel's uniforms as they are. */
export type ScalarParameters = Readonly<Record<string, Parameter & Uniform>>;

interface ColorFilter<P extends ScalarParameters> extends Omit<Adjustment<P>, 'adjust' | 'needs'> {
  /** The form of the straight colour that the kernel takes and returns. */
  readonly actsOn: 'linear' | 'encoded';
  /** Whether each channel of the result depends only on the same channel of the colour. */
  readonly channelwise?: boolean;
}

/**
 * An adjustment that is one function of a colour and its parameters. The filter `hue-rotate` in the
 * category `color` is `float3 hue_rotate(float3, constant HueRotateParams&)` in
 * `shaders/color/hue-rotate.metal`.
 */
export function defineColorFilter<P extends ScalarParameters>(filter: ColorFilter<P>): Filter {
  const { actsOn, channelwise, ...descriptor } = filter;
  const kernel = defineKernel({
    name: filter.name.replaceAll('-', '_'),
    shader: `${filter.category}/${filter.name}.metal`,
    inputs: { color: 'float3' },
    uniforms: filter.params,
    returns: 'float3',
    channelwise,
  });
  return defineAdjustment({
    ...descriptor,
    adjust: (image, values) =>
      mapPicture(image, actsOn, (color) => kernel({ color }, values as UniformValues<P>)),
  });
}
