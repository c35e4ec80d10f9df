import { readdirSync, readFileSync } from 'node:fs';
import { dirname, extname, join, sep } from 'node:path';

const RELATIVE_IMPORT = /(?:from|import)\s*\(?'(\.[^']+)'/g;

/**
 * Finds the folders under `root` whose imports lead back to them, by way of the files and folders
 * beside them. Type imports count, and tests do not.
 * @param {string} root
 * @returns {string[][]} For each such folder, the imports that lead back to it.
 */
export function findFolderCycles(root) {
  /** @type {Map<string, Map<string, string>>} From entry to entry, an import that joins them. */
  const edges = new Map();
  for (const file of readdirSync(root, { recursive: true, encoding: 'utf8' }).toSorted()) {
    if (!/\.tsx?$/.test(file) || file.includes('.test.')) continue;
    for (const [, path = ''] of readFileSync(join(root, file), 'utf8').matchAll(RELATIVE_IMPORT)) {
      const target = join(dirname(file), path);
      const [from, to] = siblingsOf(file, target);
      edges.set(from, (edges.get(from) ?? new Map()).set(to, `${file} imports ${target}`));
    }
  }

  const folders = [...edges.keys()].filter((entry) => extname(entry) === '');
  return folders.flatMap((folder) => {
    // Breadth first, so that the way back is the shortest.
    /** @type {Map<string, string[]>} */
    const ways = new Map([[folder, []]]);
    for (const [entry, way] of ways) {
      for (const [next, by] of edges.get(entry) ?? []) {
        if (next === folder) return [[...way, by]];
        if (!ways.has(next)) ways.set(next, [...way, by]);
      }
    }
    return [];
  });
}

/**
 * The two entries of one folder that hold the two files.
 * @param {string} file
 * @param {string} other
 * @returns {[string, string]}
 */
function siblingsOf(file, other) {
  const [ours, theirs] = [file.split(sep), other.split(sep)];
  const depth = ours.findIndex((name, index) => name !== theirs[index]) + 1;
  return [ours.slice(0, depth).join(sep), theirs.slice(0, depth).join(sep)];
}
