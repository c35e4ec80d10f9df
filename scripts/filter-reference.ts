// The text of docs/filters.md.

import { format, resolveConfig } from 'prettier';
import { allowedValues } from '../src/cli/commands/filters.ts';
import { formatDefault } from '../src/cli/filter-syntax.ts';
import { FILTERS } from '../src/core/filters/catalogue.ts';
import { CATEGORIES, type FilterDescriptor } from '../src/core/filters/descriptor.ts';
import { CANVAS_GROUP } from '../src/core/filters/generator.ts';
import { OPACITY } from '../src/core/filters/define.ts';
import { LOOKS } from '../src/core/looks/index.ts';

export const REFERENCE_FILE = new URL('../docs/filters.md', import.meta.url);

const INTRODUCTION = `<!-- Generated from the descriptors by \`npm run docs\`. -->

# Filters and looks

\`tintype filters NAME\` prints any filter's entry. Lengths (px) are pixels of the full-size picture,
angles are degrees clockwise, points are \`x/y\` as fractions from the top left, and colours are sRGB.
The tables leave out what filters share:

- Where a filter takes \`opacity\`, from 0 to 1, that and its \`mask\` input thin it out.
- A generator or a drawn mask has the size of its \`image\`, or without one \`width\` by \`height\`.`;

const code = (text: string): string => `\`${text}\``;

function table(headings: readonly string[], rows: readonly (readonly string[])[]): string {
  return [headings, headings.map(() => '-'), ...rows]
    .map((cells) => `| ${cells.map((cell) => cell.replaceAll('|', '\\|')).join(' | ')} |`)
    .join('\n');
}

function wiringOf({ inputs, output, extraOutputs = {}, params }: FilterDescriptor): string {
  const sockets = Object.entries(inputs).map(([name, { optional, many }]) => {
    return code(name) + (many ? ' (many)' : '') + (optional ? ' (optional)' : '');
  });
  const extras = Object.keys(extraOutputs).map((name) => `, and ${code(name)}`);
  return [
    sockets.length > 0 ? `Inputs: ${sockets.join(', ')}.` : '',
    `Output: ${output}${extras.join('')}.`,
    params['opacity'] === OPACITY ? 'Takes `opacity`.' : '',
  ].join(' ');
}

function entryOf(filter: FilterDescriptor): string[] {
  const rows = Object.entries(filter.params)
    .filter(([, parameter]) => parameter !== OPACITY && parameter.group !== CANVAS_GROUP)
    .map(([name, parameter]) => {
      const usual = formatDefault(parameter);
      const shown = usual.length > 24 ? 'see `tintype filters`' : usual && code(usual);
      return [code(name), shown, allowedValues(parameter)];
    });
  return [
    `### ${filter.name}`,
    `**${filter.title}.** ${filter.description}`,
    wiringOf(filter),
    rows.length > 0 ? table(['Parameter', 'Default', 'Values'], rows) : '',
  ];
}

export async function filterReference(): Promise<string> {
  const sections = Object.entries(CATEGORIES).map(([name, title]) => ({
    title,
    filters: FILTERS.filter(({ category }) => category === name),
  }));
  const contents = sections.map(({ title, filters }) => {
    return `- **${title}:** ${filters.map(({ name }) => `[${name}](#${name})`).join(', ')}`;
  });
  const blocks = [
    INTRODUCTION,
    '## Contents',
    ['- [**Looks**](#looks)', ...contents].join('\n'),
    '## Looks',
    'Click one in the library, or give its name to `--recipe`.',
    table(
      ['Name', 'What it does'],
      LOOKS.map(({ name, description }) => [code(name), description]),
    ),
    ...sections.flatMap(({ title, filters }) => [`## ${title}`, ...filters.flatMap(entryOf)]),
  ];
  const style = await resolveConfig(REFERENCE_FILE);
  return format(blocks.join('\n\n'), { ...style, parser: 'markdown' });
}
