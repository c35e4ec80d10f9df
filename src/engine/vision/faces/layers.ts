// The layers of face-api's two small networks. Its own runtime is TensorFlow.js, which without a
// further 60 MB of packages takes many times as long as OpenCV does.

import type { Layer } from './darknet.ts';
import { readWeights, type Tensor, type Weights } from './weights.ts';

type Settings = Layer['settings'];

function convolution(
  { shape, values }: Tensor,
  bias: Tensor | undefined,
  settings: Settings,
): Layer {
  const [size = 1, , inputs = 1, outputs = 1] = shape;
  const taps = size * size;
  const reordered = values.map((_, index) => {
    const [tap, pair] = [index % taps, Math.floor(index / taps)];
    return values[(tap * inputs + (pair % inputs)) * outputs + Math.floor(pair / inputs)] ?? 0;
  });
  // Only a depthwise layer, with one filter for each input, has no bias.
  const [filters, groups] = bias ? [outputs, 1] : [inputs, inputs];
  return {
    kind: 'convolutional',
    settings: { size, filters, groups, stride: 1, pad: 1, activation: 'linear', ...settings },
    weights: [bias?.values ?? new Float32Array(filters), reordered],
  };
}

function plain(weights: Weights, name: string, settings: Settings): Layer {
  return convolution(weights(`${name}/filters`), weights(`${name}/bias`), settings);
}

function separable(
  weights: Weights,
  name: string,
  activation: string = 'linear',
  stride: number = 1,
): Layer[] {
  return [
    convolution(weights(`${name}/depthwise_filter`), undefined, { stride }),
    convolution(weights(`${name}/pointwise_filter`), weights(`${name}/bias`), { activation }),
  ];
}

/** A Tiny YOLO: five boxes, of five numbers each, for every cell of 32 pixels. */
export function detectorLayers(): Layer[] {
  const weights = readWeights('tiny_face_detector');
  const pool = (stride: number): Layer => ({ kind: 'maxpool', settings: { size: 2, stride } });
  return [
    plain(weights, 'conv0', { pad: 0, activation: 'leaky' }),
    ...[1, 2, 3, 4, 5].flatMap((index) => [
      pool(2),
      ...separable(weights, `conv${index}`, 'leaky'),
    ]),
    pool(1),
    plain(weights, 'conv8', {}),
  ];
}

/** Each of a block's four convolutions reads the sum of those before it. */
function denseBlock(weights: Weights, index: number): Layer[] {
  const name = `dense${index}/conv`;
  const add = (back: number, activation: string): Layer => ({
    kind: 'shortcut',
    settings: { from: -back, activation },
  });
  // prettier-ignore
  return [
    ...(index === 0
      ? [plain(weights, `${name}0`, { stride: 2, activation: 'relu' })]
      : separable(weights, `${name}0`, 'relu', 2)),
    ...separable(weights, `${name}1`), add(3, 'relu'),
    ...separable(weights, `${name}2`), add(4, 'linear'), add(7, 'relu'),
    ...separable(weights, `${name}3`), add(4, 'linear'), add(11, 'relu'),
  ];
}

/** Turns each filter by half a turn. */
function upsideDown(layer: Layer): Layer {
  const [biases, filters] = layer.weights ?? [];
  const taps = Number(layer.settings['size']) ** 2;
  if (!biases || !filters) return layer;
  const turned = filters.map((_, index) => filters[index + taps - 1 - 2 * (index % taps)] ?? 0);
  return { ...layer, weights: [biases, turned] };
}

/**
 * From a face, upside down, to x and y of the upright face's 68 landmarks. To halve a picture
 * TensorFlow keeps the odd pixels and Darknet the even, which half a turn makes the same.
 */
export function landmarkLayers(): Layer[] {
  const weights = readWeights('face_landmark_68');
  const { shape, values } = weights('fc/weights');
  return [
    ...[0, 1, 2, 3].flatMap((index) => denseBlock(weights, index)).map(upsideDown),
    { kind: 'avgpool', settings: {} },
    convolution({ shape: [1, 1, ...shape], values }, weights('fc/bias'), {}),
  ];
}
