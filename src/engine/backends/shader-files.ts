import { readFileSync } from 'node:fs';

export const SHADER_FOLDER: URL = new URL('../../../shaders/', import.meta.url);

const texts = new Map<string, string>();

/** The text of a file, by its path relative to `shaders/`. */
export function readShader(path: string): string {
  const text = texts.get(path) ?? readFileSync(new URL(path, SHADER_FOLDER), 'utf8');
  texts.set(path, text);
  return text;
}
