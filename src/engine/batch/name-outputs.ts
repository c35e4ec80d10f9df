import { stat } from 'node:fs/promises';
import { extname, join } from 'node:path';
import { stemOf } from '../../core/file-names.ts';
import { outputNameOf, type Named, type Naming } from '../../core/name-pattern.ts';
import { isTaken } from '../files/access.ts';

export interface Destination extends Naming {
  readonly folder: string;
  /** Files that no output may be, by any name or link. */
  readonly inputs: readonly string[];
  /** Passes over the name of any other file too. */
  readonly keepsExisting?: boolean;
}

async function identityOf(path: string): Promise<string | undefined> {
  const stats = await stat(path, { bigint: true }).catch(() => undefined);
  return stats && `${stats.dev} ${stats.ino}`;
}

/** A path for each photo, no two alike. One that is spoken for gains a number. */
export async function nameOutputs(
  photos: readonly Named[],
  destination: Destination,
): Promise<string[]> {
  const { folder, inputs, keepsExisting } = destination;
  const files = new Set(await Promise.all(inputs.map(identityOf)));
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

  const wanted = photos.map((photo, index) =>
    join(folder, outputNameOf(photo, index, photos.length, destination)),
  );
  // Every photo that can have its own name gets it, before a numbered one could take that.
  const granted: boolean[] = [];
  for (const path of wanted) granted.push(await claim(path));

  const paths: string[] = [];
  // Thousands of photos may want one name, and each would otherwise try every number again.
  const nextNumbers = new Map<string, number>();
  for (const [index, first] of wanted.entries()) {
    let path = first;
    let number = nextNumbers.get(first) ?? 2;
    for (let free = granted[index]; !free; free = await claim(path))
      path = `${stemOf(first)}-${number++}${extname(first)}`;
    nextNumbers.set(first, number);
    paths.push(path);
  }
  return paths;
}
