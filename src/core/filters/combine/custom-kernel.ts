import { z } from 'zod';
import { applyKernel } from '../../custom-kernel/apply.ts';
import {
  kernelGraphSchema,
  MAX_EXPRESSION_LENGTH,
  MAX_KERNEL_NODES,
} from '../../custom-kernel/graph.ts';
import { readKernel } from '../../custom-kernel/stored.ts';
import { crossFade } from '../../operations/cross-fade.ts';
import { defineFilter, OPACITY } from '../define.ts';
import { choice, structure, text } from '../parameter.ts';
import { FIT, fitOnto } from './fit.ts';

export const KERNEL_PARAMS = {
  expression: text({
    label: 'Expression',
    default: 'color',
    neutral: 'color',
    maxLength: MAX_EXPRESSION_LENGTH,
    multiline: true,
  }),
  graph: structure(kernelGraphSchema.nullable(), {
    label: 'Graph',
    default: null,
    neutral: null,
    expectation: `a graph of at most ${MAX_KERNEL_NODES} maths nodes`,
  }),
  values: structure<Readonly<Record<string, number>>>(z.record(z.string(), z.number()), {
    label: 'Sliders',
    default: {},
    expectation: "a number for each of the kernel's sliders, by name",
  }),
  space: choice('Colours', ['encoded', 'linear']),
  fit: FIT,
  edge: choice('Edge', ['clamp', 'transparent']),
  opacity: OPACITY,
};

export const kernel = defineFilter({
  name: 'kernel',
  title: 'Kernel',
  category: 'combine',
  description:
    'A colour, blend or warp filter of your own, wired from maths nodes or typed as an expression such as rgb(g, b, r).',
  inputs: {
    image: { type: 'image' },
    second: { type: 'image', optional: true },
    mask: { type: 'mask', optional: true },
  },
  output: 'image',
  params: KERNEL_PARAMS,
  build({ image, second, mask }, values, context) {
    const reading = readKernel(values.graph ?? values.expression);
    if (reading instanceof Error) throw reading;
    const fitted = second ? fitOnto(image, second, values.fit, context, 'second') : image;
    const result = applyKernel(reading.checked, image, fitted, values);
    return crossFade(image, result, mask, values.opacity);
  },
});
