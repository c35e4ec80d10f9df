import type { SystemArgument } from '../../src/core/kernels/system-call.ts';
import type {
  Bitmap,
  Bounds,
  Bytes,
  Handle,
  MetalAddon,
} from '../../src/engine/backends/metal/addon.ts';
import { StandInGpu } from './stand-in-gpu.ts';

type Rgba = readonly number[];

/** As Core Image has it: a colour at every position, counted from the bottom left. */
type Image = (x: number, y: number) => Rgba;

const CLEAR: Rgba = [0, 0, 0, 0];
const IMAGE = { CIAttributeClass: 'CIImage' };

function entry(name: string, category: string, inputs: Record<string, object>): unknown {
  const attributes = {
    ...inputs,
    CIAttributeFilterDisplayName: name.slice(2),
    CIAttributeFilterCategories: ['CICategoryBuiltIn', category],
  };
  return {
    name,
    description: `Stands in for a filter.`,
    inputKeys: Object.keys(inputs),
    attributes,
  };
}

/** The whole addon, with three made-up filters that keep Core Image's conventions. */
export class StandInAddon extends StandInGpu implements MetalAddon {
  listFilters(): unknown[] {
    return [
      entry('CISpot', 'CICategoryStylize', {
        inputImage: IMAGE,
        inputCenter: { CIAttributeClass: 'CIVector', CIAttributeType: 'CIAttributeTypePosition' },
        inputRadius: {
          CIAttributeClass: 'NSNumber',
          CIAttributeType: 'CIAttributeTypeDistance',
          CIAttributeDefault: 4,
        },
      }),
      entry('CIAdd', 'CICategoryCompositeOperation', {
        inputBackgroundImage: IMAGE,
        inputImage: IMAGE,
      }),
      entry('CIWhite', 'CICategoryGenerator', {}),
    ];
  }

  async filterImage(name: string, inputs: (Bitmap | SystemArgument)[]): Promise<Handle<'image'>> {
    const given = new Map(inputs.map((input) => [input.key, input]));
    const image = (key: string): Image => {
      const input = given.get(key);
      if (!input || !('memory' in input)) throw new Error('it gives no picture from these inputs');
      return this.#imageOf(input);
    };
    if (name === 'CIWhite') return (() => [1, 1, 1, 1]) as Handle<'image'>;
    const main = image('inputImage');
    if (name === 'CIAdd') {
      const other = image('inputBackgroundImage');
      const sum: Image = (x, y) =>
        main(x, y).map((value, at) => (at < 3 ? value + (other(x, y)[at] ?? 0) : value));
      return sum as Handle<'image'>;
    }
    const [centerX = 0, centerY = 0] = (given.get('inputCenter') as { vector: number[] }).vector;
    const radius = (given.get('inputRadius') as { number: number }).number;
    const spot: Image = (x, y) =>
      Math.hypot(x - centerX, y - centerY) < radius ? [1, 0, 0, 1] : main(x, y);
    return spot as Handle<'image'>;
  }

  async openImage(_path: string): Promise<Handle<'image'>> {
    throw new Error('the system does not read it');
  }

  describeImage(): ReturnType<MetalAddon['describeImage']> {
    return { extent: [0, 0, 0, 0] };
  }

  async renderImage(image: Handle<'image'>, bounds: Bounds, into: Bytes): Promise<void> {
    const [left, bottom, width, height] = bounds;
    const floats = this.#floatsOf(into);
    for (let index = 0; index < width * height; index++) {
      const [column, row] = [index % width, Math.floor(index / width)];
      floats.set((image as Image)(left + column + 0.5, bottom + height - row - 0.5), 4 * index);
    }
  }

  #imageOf({ memory, width, height }: Bitmap): Image {
    const floats = this.#floatsOf(memory);
    return (x, y) => {
      if (x < 0 || x > width || y < 0 || y > height) return CLEAR;
      const at = 4 * (Math.floor(height - y) * width + Math.floor(x));
      return [...floats.subarray(at, at + 4)];
    };
  }

  #floatsOf(memory: Bytes): Float32Array {
    const { buffer, byteOffset, length } = this.bytesOf(memory);
    return new Float32Array(buffer, byteOffset, length >> 2);
  }
}
