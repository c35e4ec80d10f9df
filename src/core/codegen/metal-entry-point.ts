import { argumentsOf, isLineKernel, type InputType } from '../kernels/kernel.ts';
import { layoutWords, type Layout } from '../kernels/layout.ts';
import type { Operand, Pass, Step } from '../plan/pass.ts';
import { BINDINGS } from './metal-dispatch.ts';
import { paramsTypeOf } from '../kernels/params-struct.ts';

export const ENTRY_POINT = 'run_pass';

/** A pass's `Uniforms` struct, which `dispatchOf` fills, and the kernel function that runs its steps. */
export function metalEntryPoint(pass: Pass): string {
  const last = pass.steps.at(-1);
  const body = [
    'const Layout area = layout_from(uniforms.target);',
    ...pass.inputs.map(({ layout }, index) => inputDeclaration(layout, `input${index}`)),
    ...(last && isLineKernel(last.kernel) ? lineBody(last) : pixelBody(pass)),
  ];
  return [
    `struct Uniforms {\n${indented(uniformFields(pass))}};\n`,
    `kernel void ${ENTRY_POINT}(\n    ${parameters(pass).join(',\n    ')}) {\n${indented(body)}}\n`,
  ].join('\n');
}

function indented(lines: readonly string[]): string {
  return lines.map((line) => `  ${line}\n`).join('');
}

function uniformFields({ target, inputs, steps }: Pass): string[] {
  const words = layoutWords(target.layout).length;
  return [
    `int target[${words}];`,
    ...inputs.map((_, index) => `int input${index}[${words}];`),
    ...steps.flatMap(({ kernel }, index) => {
      const type = paramsTypeOf(kernel);
      return type ? [`${type} step${index};`] : [];
    }),
  ];
}

function elementOf({ format }: Layout): string {
  return format === 'pixels' ? 'uchar' : 'float';
}

function parameters({ target, inputs }: Pass): string[] {
  return [
    `constant Uniforms& uniforms [[buffer(${BINDINGS.uniforms})]]`,
    `device ${elementOf(target.layout)}* target [[buffer(${BINDINGS.target})]]`,
    ...inputs.map(
      ({ layout }, index) =>
        `device const ${elementOf(layout)}* input${index}_data [[buffer(${BINDINGS.firstInput + index})]]`,
    ),
    'uint2 position [[thread_position_in_grid]]',
  ];
}

function inputDeclaration({ format }: Layout, name: string): string {
  const layout = `layout_from(uniforms.${name})`;
  if (format === 'table') return `const Table ${name} = {${name}_data, ${layout}.width};`;
  return `const ${format === 'planes' ? 'Image' : 'Pixels'} ${name} = {${name}_data, ${layout}};`;
}

function lineBody(step: Step): string[] {
  if (step.kernel.returns === 'blocks') {
    return [
      'const int2 block = int2(int(position.x), int(position.y));',
      'if (block.x >= block_count(area).x || block.y >= block_count(area).y) return;',
      `${callOf(step, 0, ['block', ...inputsOf(step), 'Target{target, area}'])};`,
    ];
  }
  const [start, count] = step.kernel.returns === 'rows' ? ['y', 'height'] : ['x', 'width'];
  const args = [`area.${start} + int(position.x)`, ...inputsOf(step), 'Target{target, area}'];
  return [`if (int(position.x) >= area.${count}) return;`, `${callOf(step, 0, args)};`];
}

function pixelBody({ steps, target }: Pass): string[] {
  const result = `step${steps.length - 1}`;
  return [
    'if (int(position.x) >= area.width || int(position.y) >= area.height) return;',
    'const int2 pixel = int2(area.x + int(position.x), area.y + int(position.y));',
    ...steps.map((step, index) => `const float4 step${index} = ${resultOf(step, index)};`),
    target.layout.format === 'pixels'
      ? `write_samples(target, area, pixel, ${result});`
      : `write_pixel(Target{target, area}, pixel, ${result});`,
  ];
}

/** A colour kernel's result takes the alpha of its first argument. */
function resultOf(step: Step, index: number): string {
  const { kernel, channels, args } = step;
  const call = callOf(step, index, inputsOf(step));
  if (channels < 4 || kernel.returns !== 'float3' || !args[0]) {
    return `widened(${call}, ${channels})`;
  }
  return `float4(${call}, ${valueOf(args[0])}.a)`;
}

function callOf({ kernel }: Step, index: number, args: readonly string[]): string {
  const params = paramsTypeOf(kernel) ? [`uniforms.step${index}`] : [];
  return `${kernel.name}(${[...args, ...params].join(', ')})`;
}

function inputsOf({ kernel, args }: Step): string[] {
  const operands = new Map(argumentsOf(kernel).map(([name], index) => [name, args[index]]));
  return Object.entries(kernel.inputs).map(([name, type]) => {
    const operand = operands.get(name);
    return operand ? argumentOf(operand, type) : 'pixel';
  });
}

function argumentOf(operand: Operand, type: InputType): string {
  if (type === 'float') return `${valueOf(operand)}.x`;
  if (type === 'float2') return `first_two_of(${valueOf(operand)})`;
  if (type === 'float3') return `rgb_of(${valueOf(operand)})`;
  return type === 'float4' || 'step' in operand ? valueOf(operand) : `input${operand.input}`;
}

function valueOf(operand: Operand): string {
  return 'step' in operand ? `step${operand.step}` : `pixel_at(input${operand.input}, pixel)`;
}
