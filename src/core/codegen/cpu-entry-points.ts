import { argumentsOf, isLineKernel } from '../kernels/kernel.ts';
import type { InputType, Kernel } from '../kernels/kernel.ts';
import { integerRangeOf, wordCountOf } from '../kernels/uniforms.ts';
import { choiceTypeOf, paramsStructOf, paramsTypeOf } from './params-struct.ts';

/** C++ that declares every parameter struct and includes every shader. */
export function cpuShaders(kernels: readonly Kernel[]): string {
  const files = [...new Set(kernels.map((kernel) => kernel.shader))].sort();
  return [...kernels.map(paramsStructOf), ...files.map((file) => `#include "${file}"\n`)].join('');
}

/** C++ that loops each kernel over a span, and lists the loops for native/cpu/executor.cc. */
export function cpuEntryPoints(kernels: readonly Kernel[]): string {
  const table = `constexpr Kernel kKernels[] = {\n${kernels.map(tableRow).join('')}};\n`;
  const tuned = kernels.flatMap(({ tuned, shader }) =>
    tuned ? [`#include "../tuned/${shader.replace(/^.*\/|\.metal$/g, '')}.h"\n`] : [],
  );
  return [...new Set(tuned), ...kernels.map(entryPoint), ...kernels.map(integerTable), table].join(
    '',
  );
}

function isBuffer(type: InputType): boolean {
  return type === 'Image' || type === 'Table' || type === 'Pixels';
}

function entryPoint(kernel: Kernel): string {
  const params = paramsTypeOf(kernel);
  const locals = argumentsOf(kernel).map(([name, type], index) =>
    isBuffer(type)
      ? `const ${type} ${name}_ = ${type.toLowerCase()}_of(*call.args[${index}].buffer);`
      : `const Planes ${name}_ = *call.args[${index}].planes;`,
  );
  if (params) locals.push(`auto params = uniforms_of<${params}>(call);`);
  const body = [...locals, ...specialised(kernel, loop(kernel))].map((line) => `  ${line}\n`);
  return `static void run_${kernel.name}(Call& call) {\n${body.join('')}}\n\n`;
}

function loop(kernel: Kernel): string[] {
  const args = Object.entries(kernel.inputs).map(([name, type]) => {
    if (type === 'pixel') return 'int2(x + i, y)';
    return isBuffer(type) ? `${name}_` : `lane_of<${type}>(${name}_, i)`;
  });
  const last = paramsTypeOf(kernel) ? ['params'] : [];
  if (isLineKernel(kernel)) {
    const line = kernel.returns === 'rows' ? 'call.y + i' : 'call.x + i';
    const all = [line, ...args, 'target_of(*call.target)', ...last];
    return [`for (int i = 0; i < call.count; ++i) ${kernel.name}(${all.join(', ')});`];
  }
  const result = `${kernel.returns}(${kernel.name}(${[...args, ...last].join(', ')}))`;
  return [
    '[[maybe_unused]] const int x = call.x, y = call.y;',
    'const Outputs out(call);',
    `FOR_EACH_LANE(i, call.count) out.set(i, ${result});`,
  ];
}

/** Wraps a loop so that it is compiled once for each choice and each format of samples. */
function specialised(kernel: Kernel, lines: readonly string[]): readonly string[] {
  const formats = argumentsOf(kernel).flatMap(([name, type]) =>
    type === 'Pixels' ? [[`with_format(${name}_, [&](const Pixels ${name}_) INLINED {`]] : [],
  );
  const choices = Object.entries(kernel.uniforms).flatMap(([name, field]) => {
    if (field.type !== 'choice') return [];
    const parameter = `${choiceTypeOf(kernel, name)} choice`;
    const opening = `with_choice<${field.choices.length}>(params.${name}, [&](${parameter}) INLINED {`;
    return [[opening, `  params.${name} = choice;`]];
  });
  return [...formats, ...choices].reduce<readonly string[]>(
    (inner, opening) => [...opening, ...inner.map((line) => `  ${line}`), '});'],
    lines,
  );
}

function integersOf(kernel: Kernel): { entries: string[]; words: number } {
  const entries: string[] = [];
  let words = 0;
  for (const field of Object.values(kernel.uniforms)) {
    const range = integerRangeOf(field);
    if (range) entries.push(`{${words}, ${range.join(', ')}}`);
    words += wordCountOf(field);
  }
  return { entries, words };
}

function integerTable(kernel: Kernel): string {
  const { entries } = integersOf(kernel);
  if (entries.length === 0) return '';
  return `constexpr IntegerUniform integers_${kernel.name}[] = {${entries.join(', ')}};\n`;
}

function tableRow(kernel: Kernel): string {
  const { name, returns } = kernel;
  const inputs = argumentsOf(kernel).map(([, type]) =>
    isBuffer(type) ? `Input::${type.toLowerCase()}` : 'Input::value',
  );
  const carriesAlpha = returns === 'float3' && inputs[0] === 'Input::value';
  const output = isLineKernel(kernel) ? returns : carriesAlpha ? 'color' : 'value';
  const channels = { float: 1, float2: 2, float3: carriesAlpha ? 4 : 3 }[returns as string] ?? 4;
  const { entries, words } = integersOf(kernel);
  const fields = [
    `"${name}"`,
    `${kernel.tuned ? 'tuned' : 'run'}_${name}`,
    `run_${name}`,
    `Output::${output}`,
    channels,
    inputs.length,
    `{${inputs.join(', ')}}`,
    words,
    entries.length,
    entries.length > 0 ? `integers_${name}` : 'nullptr',
  ];
  return `    {${fields.join(', ')}},\n`;
}
