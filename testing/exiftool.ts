import { isInstalled, outputOf } from './programs.ts';

/** Tests that check metadata with ExifTool skip where it is not installed. */
export const hasExiftool: boolean = isInstalled('exiftool');

const exiftool = async (...args: string[]): Promise<string> =>
  String(await outputOf('exiftool', ...args));

/** Each file's tags by `Group:Name`, with ExifTool's warnings and nothing about the file itself. */
export async function readTags(...paths: string[]): Promise<Record<string, unknown>[]> {
  const leftOut = ['--System:all', '--File:all', '--Composite:all', '--ICC_Profile:all'];
  return JSON.parse(await exiftool('-json', '-G1', '-a', '-n', ...leftOut, ...paths));
}

export async function writeTags(
  paths: string | readonly string[],
  tags: Record<string, string | number>,
): Promise<void> {
  const assignments = Object.entries(tags).map(([name, value]) => `-${name}=${value}`);
  await exiftool('-overwrite_original', '-n', ...assignments, ...[paths].flat());
}
