import { stat } from 'node:fs/promises';
import { extname, join } from 'node:path';
import { clipFormatOf } from '../../core/clip.ts';
import { FORMAT_NAMES, OUTPUT_FORMATS } from '../../core/export-options.ts';
import type { ExportOptions, FormatName } from '../../core/export-options.ts';
import { stemOf } from '../../core/file-names.ts';
import { filledPattern } from '../../core/name-pattern.ts';
import { isTaken } from '../files/access.ts';

export interface Named {
  /** Of its file. */
  readonly name: string;
  /** A clip stays one, whatever format the pictures take. */
  readonly isClip?: boolean;
}

export interface Naming extends Pick<ExportOptions, 'format' | 'depth'> {
  readonly folder: string;
  readonly pattern: string;
  /** Files that no output may be, by any name or link. */
  readonly inputs: readonly string[];
  /** Passes over the name of any other file too. */
  readonly keepsExisting?: boolean;
}

/** A photo's own format where we write that, and otherwise the usual one for its kind. */
function formatFor(name: string, { format, depth = 8 }: Naming): FormatName {
  if (format) return format;
  const extension = extname(name).toLowerCase();
  const own = FORMAT_NAMES.find((each) => OUTPUT_FORMATS[each].extensions.includes(extension));
  const usual = own ?? (extension === '.gif' || extension === '.bmp' ? 'png' : 'jpeg');
  return OUTPUT_FORMATS[usual].depths.includes(depth) ? usual : 'tiff';
}

async function identityOf(path: string): Promise<string | undefined> {
  const stats = await stat(path, { bigint: true }).catch(() => undefined);
  return stats && `${stats.dev} ${stats.ino}`;
}

/** A path for each photo, no two alike. One that is spoken for gains a number. */
export async function nameOutputs(photos: readonly Named[], naming: Naming): Promise<string[]> {
  const { folder, pattern, keepsExisting } = naming;
  const files = new Set(await Promise.all(naming.inputs.map(identityOf)));
  const claimed = new Set<string>();

  async function claim(path: string): Promise<boolean> {
    // A Mac's disk takes letter case, and the two ways to write an accent, to be the same.
    const key = path.normalize().toLowerCase();
    if (claimed.has(key)) return false;
    claimed.add(key);
    const file = await identityOf(path);
    if (file !== undefined && files.has(file)) return false;
    files.add(file);
    return !(keepsExisting && (await isTaken(path)));
  }

  const wanted = photos.map(({ name, isClip }, index) => {
    const [extension] = isClip
      ? [`.${clipFormatOf(name) ?? 'mp4'}`]
      : OUTPUT_FORMATS[formatFor(name, naming)].extensions;
    return join(folder, filledPattern(pattern, { name, index, count: photos.length }) + extension);
  });
  // Every photo that can have its own name gets it, before a numbered one could take that.
  const granted: boolean[] = [];
  for (const path of wanted) granted.push(await claim(path));

  const paths: string[] = [];
  for (const [index, first] of wanted.entries()) {
    let path = first;
    for (let number = 2, free = granted[index]; !free; free = await claim(path))
      path = `${stemOf(first)}-${number++}${extname(first)}`;
    paths.push(path);
  }
  return paths;
}
