import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';

export interface Tensor {
  /** Of filters: rows, columns, inputs and outputs. */
  readonly shape: readonly number[];
  readonly values: Float32Array;
}

export type Weights = (name: string) => Tensor;

interface Entry {
  readonly name: string;
  readonly shape: readonly number[];
  readonly quantization: { readonly scale: number; readonly min: number };
}

/** One of face-api's models, which keep a byte for each weight. None of its code is loaded. */
export function readWeights(model: string): Weights {
  const { resolve } = createRequire(import.meta.url);
  const read = (ending: string): Buffer =>
    readFileSync(resolve(`@vladmandic/face-api/model/${model}_model${ending}`));
  const [{ weights }] = JSON.parse(String(read('-weights_manifest.json'))) as [
    { weights: Entry[] },
  ];
  const bytes = read('.bin');
  const tensors = new Map<string, Tensor>();
  let end = 0;
  for (const { name, shape, quantization } of weights) {
    const start = end;
    end += shape.reduce((count, side) => count * side);
    const values = new Float32Array(bytes.subarray(start, end)).map(
      (byte) => byte * quantization.scale + quantization.min,
    );
    tensors.set(name, { shape, values });
  }
  return (name) => {
    const tensor = tensors.get(name);
    if (!tensor) throw new Error(`The model ${model} has no weights called ${name}.`);
    return tensor;
  };
}
