import { argumentsOf, isLineKernel, type InputType, type Kernel } from '../kernels/kernel.ts';
import { integerRangeOf, wordCountOf } from '../kernels/uniforms.ts';
import { choiceTypeOf, paramsStructOf, paramsTypeOf } from '../kernels/params-struct.ts';

/**
 * The C++ that joins the shaders to the CPU back end, by file name. Each shader is compiled by
 * itself, so that a build uses every core and a change to one compiles only that one.
 */
export function cpuSources(kernels: readonly Kernel[]): Map<string, string> {
  const sources = new Map([['kernel-list.h', kernelList(kernels)]]);
  for (const shader of new Set(kernels.map((kernel) => kernel.shader))) {
    const own = kernels.filter((kernel) => kernel.shader === shader);
    const stem = shader.replace(/\.metal$/, '').replaceAll('/', '-');
    const structs = own.map(paramsStructOf).join('');
    sources.set(`${stem}.h`, `#pragma once\n\n${structs}#include "${shader}"\n`);
    sources.set(`${stem}.cc`, translationUnit(shader, `${stem}.h`, own));
  }
  return sources;
}

function kernelList(kernels: readonly Kernel[]): string {
  const declarations = kernels.map(({ name }) => `extern const Kernel kernel_${name};\n`);
  const rows = kernels.map(({ name }) => `    &kernel_${name},\n`);
  return `${declarations.join('')}\nconstexpr const Kernel* kKernels[] = {\n${rows.join('')}};\n`;
}

/** Loops each kernel over a span, and describes the loops to native/cpu/executor.cc. */
function translationUnit(shader: string, header: string, kernels: readonly Kernel[]): string {
  const tuned = kernels.some((kernel) => kernel.tuned)
    ? [`../tuned/${shader.replace(/^.*\/|\.metal$/g, '')}.h`]
    : [];
  return [
    '#include "../kernel-table.h"\n\n',
    // Named, since clang rewrites calls to a file's private functions, and in doing so forgets that
    // a loop's reads are independent, which keeps any loop that samples from vectorising.
    `namespace tintype::TINTYPE_ISA {\ninline namespace ${header.replace(/\W/g, '_')} {\n\n`,
    ...['../prelude.h', header, ...tuned].map((file) => `#include "${file}"\n`),
    ...kernels.map(entryPoint),
    ...kernels.map(integerTable),
    '\n}  // namespace\n\n',
    ...kernels.map(description),
    '\n}  // namespace tintype::TINTYPE_ISA\n',
  ].join('');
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
  return `void run_${kernel.name}(Call& call) {\n${body.join('')}}\n\n`;
}

function loop(kernel: Kernel): string[] {
  const args = Object.entries(kernel.inputs).map(([name, type]) => {
    if (type === 'pixel') return 'int2(x + i, y)';
    return isBuffer(type) ? `${name}_` : `lane_of<${type}>(${name}_, i)`;
  });
  const last = paramsTypeOf(kernel) ? ['params'] : [];
  if (kernel.returns === 'blocks') {
    const all = ['int2(x, y)', ...args, 'target', ...last];
    return [
      'const Target target = target_of(*call.target);',
      'const int2 rows = block_rows(target.layout, call.y, call.count);',
      'for (int y = rows.x; y < rows.y; ++y)',
      `  for (int x = 0; x < block_count(target.layout).x; ++x) ${kernel.name}(${all.join(', ')});`,
    ];
  }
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

function description(kernel: Kernel): string {
  const { name, returns } = kernel;
  const inputs = argumentsOf(kernel).map(([, type]) =>
    isBuffer(type) ? `Input::${type.toLowerCase()}` : 'Input::value',
  );
  const carriesAlpha = returns === 'float3' && inputs[0] === 'Input::value';
  // The executor shares blocks out among its threads as it does rows.
  const lines = returns === 'columns' ? 'columns' : 'rows';
  const output = isLineKernel(kernel) ? lines : carriesAlpha ? 'color' : 'value';
  const channels = { float: 1, float2: 2, float3: carriesAlpha ? 4 : 3 }[returns as string] ?? 4;
  const { entries, words } = integersOf(kernel);
  const fields = [
    `"${name}"`,
    `${kernel.tuned ? 'tuned' : 'run'}_${name}`,
    `run_${name}`,
    kernel.channelwise ?? false,
    `Output::${output}`,
    channels,
    inputs.length,
    `{${inputs.join(', ')}}`,
    words,
    entries.length,
    entries.length > 0 ? `integers_${name}` : 'nullptr',
  ];
  return `extern const Kernel kernel_${name} = {${fields.join(', ')}};\n`;
}
