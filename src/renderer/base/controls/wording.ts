import type { Parameter } from '../../../core/filters/parameter.ts';

const ACRONYMS = /\b(hsv|hsl|rgb|cmyk)\b/g;

/** From an identifier, such as `soft-light`, to words. */
export function titleFrom(identifier: string): string {
  const words = identifier.replaceAll('-', ' ').replace(ACRONYMS, (word) => word.toUpperCase());
  return words.charAt(0).toUpperCase() + words.slice(1);
}

export function nameOf({ group, label }: Parameter): string {
  return group ? `${titleFrom(group)} ${label.toLowerCase()}` : label;
}
