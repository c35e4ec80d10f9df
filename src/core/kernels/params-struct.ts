import type { Kernel } from './kernel.ts';
import { integerRangeOf, wordCountOf, type Uniform } from './uniforms.ts';

function pascalCase(name: string): string {
  return name.replaceAll(/(?:^|_)(\w)/g, (_, letter: string) => letter.toUpperCase());
}

/** The name of a kernel's parameter struct, or undefined if it has no uniforms. */
export function paramsTypeOf(kernel: Kernel): string | undefined {
  return Object.keys(kernel.uniforms).length > 0 ? `${pascalCase(kernel.name)}Params` : undefined;
}

/** The choice `mode` of the kernel `blend` is `BlendMode`, and `color-dodge` is `color_dodge` in it. */
export function choiceTypeOf(kernel: Kernel, field: string): string {
  return pascalCase(`${kernel.name}_${field}`);
}

function declarationOf(kernel: Kernel, name: string, field: Uniform): string {
  if (field.type === 'choice') return `${choiceTypeOf(kernel, name)} ${name};`;
  if (integerRangeOf(field)) return `int ${name};`;
  return field.type === 'number' ? `float ${name};` : `float ${name}[${wordCountOf(field)}];`;
}

/** A kernel's parameter struct and enums, in text that is both Metal and C++. */
export function paramsStructOf(kernel: Kernel): string {
  const type = paramsTypeOf(kernel);
  if (!type) return '';
  const fields = Object.entries(kernel.uniforms);
  const enums = fields.flatMap(([name, field]) => {
    if (field.type !== 'choice') return [];
    const members = field.choices.map((choice) => choice.replaceAll('-', '_')).join(', ');
    return [`enum class ${choiceTypeOf(kernel, name)} : int { ${members} };\n`];
  });
  const members = fields.map(([name, field]) => `  ${declarationOf(kernel, name, field)}\n`);
  return `${enums.join('')}struct ${type} {\n${members.join('')}};\n`;
}
