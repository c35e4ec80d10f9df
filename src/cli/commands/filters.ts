import { FILTERS } from '../../core/filters/catalogue.ts';
import { CATEGORIES, type FilterDescriptor } from '../../core/filters/descriptor.ts';
import type { Parameter } from '../../core/filters/parameter.ts';
import { isProcess } from '../../core/filters/process.ts';
import { filterNamed, formatDefault } from '../filter-syntax.ts';
import { alignColumns, asJson } from '../text-layout.ts';

export function filters(name: string | undefined, { json }: { readonly json?: boolean }): void {
  const filter = name === undefined ? undefined : filterNamed(name);
  if (json) console.log(asJson(filter ? [filter] : FILTERS));
  else console.log((filter ? describeFilter(filter) : listFilters()).join('\n'));
}

function listFilters(): string[] {
  const lines = alignColumns(
    FILTERS.map(({ name, description }) => [name, description.split(/(?<=\.) /)[0] ?? '']),
  );
  const sections = Object.entries(CATEGORIES).flatMap(([category, title]) => {
    const members = lines.filter((_, index) => FILTERS[index]?.category === category);
    return members.length > 0 ? [title, ...members, ''] : [];
  });
  return [...sections, '"tintype filters NAME" shows a filter\'s parameters.'];
}

function describeFilter({ name, description, inputs, output, params }: FilterDescriptor): string[] {
  const section = (title: string, rows: string[][]): string[] =>
    rows.length > 0 ? ['', title, ...alignColumns(rows)] : [];
  const sockets = Object.entries(inputs).map(([key, { type, optional }]) => [
    key,
    optional ? `${type}, optional` : type,
  ]);
  const settings = Object.entries(params).map(([key, parameter]) => [
    `${key}=${formatDefault(parameter)}`,
    parameter.label,
    allowedValues(parameter),
  ]);
  return [
    `${name}: ${description}`,
    ...section('Inputs', sockets),
    ...section('Output', [[output]]),
    ...section('Parameters, with their defaults', settings),
  ];
}

export function allowedValues(parameter: Parameter): string {
  if (isProcess(parameter))
    return `${parameter.processes.join(', ')}; an earlier one keeps the look of older edits`;
  switch (parameter.type) {
    case 'number':
      return parameter.range.join(' to ') + (parameter.unit ? ` (${parameter.unit})` : '');
    case 'choice':
      return parameter.choices.join(', ');
    case 'boolean':
      return 'true, false';
    case 'point':
      return 'x/y, as fractions of the picture from its top left';
    case 'color':
      return '#rrggbb or #rrggbbaa';
    case 'text':
      return `up to ${parameter.maxLength} characters`;
    case 'structure':
      return `${parameter.expectation}, in JSON`;
    case 'file':
      return 'a path';
  }
}
