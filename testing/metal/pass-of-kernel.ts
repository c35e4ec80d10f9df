import { argumentsOf, type Kernel } from '../../src/core/kernels/kernel.ts';
import type { Layout } from '../../src/core/kernels/layout.ts';
import type { Pass, PlannedBuffer } from '../../src/core/plan/pass.ts';

function bufferOf(format: Layout['format']): PlannedBuffer {
  const layout: Layout = {
    format,
    rect: { x: 0, y: 0, width: 1, height: 1 },
    channels: 4,
    depth: 32,
  };
  return { key: format, label: format, layout, lastReader: 0, origin: { kind: 'cache' } };
}

/** A pass with the structure of one call of a kernel: enough to generate its source, not to run. */
export function passOfKernel(kernel: Kernel): Pass {
  const inputs = argumentsOf(kernel).map(([, type]) =>
    bufferOf(type === 'Table' ? 'table' : type === 'Pixels' ? 'pixels' : 'planes'),
  );
  const args = inputs.map((_, input) => ({ input }));
  const steps = [{ kernel, args, uniforms: new Int32Array(), channels: 3 } as const];
  return { label: kernel.name, group: '', nodes: [], inputs, steps, target: bufferOf('planes') };
}
