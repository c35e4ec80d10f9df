import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join, sep } from 'node:path';

const FLOORS = ['base', 'state', 'features'];
const RELATIVE_IMPORT = /(?:from|import)\s*\(?'(\.[^']+)'/g;

/**
 * Holds the window to the rules in its README. Tests are free of them.
 * @param {string} root
 * @returns {string[]} A sentence for each breach.
 */
export function checkRenderer(root) {
  return readdirSync(root, { recursive: true, encoding: 'utf8' })
    .filter((file) => /\.tsx?$/.test(file) && !file.includes('.test.'))
    .toSorted()
    .flatMap((file) => {
      const source = readFileSync(join(root, file), 'utf8');
      return [...importFaults(file, source), ...stateFaults(source)].map(
        (fault) => `${file} ${fault}.`,
      );
    });
}

/**
 * @param {string} file
 * @param {string} source
 */
function* importFaults(file, source) {
  const [floor = '', feature] = file.split(sep);
  for (const [, path = ''] of source.matchAll(RELATIVE_IMPORT)) {
    const target = join(dirname(file), path);
    const [theirFloor = '', theirFeature, ...within] = target.split(sep);
    if (theirFloor === '..') continue;
    const isOtherFeature = theirFloor === 'features' && theirFeature !== feature;
    if (heightOf(theirFloor) > heightOf(floor)) yield `imports ${target}, from a floor above`;
    else if (isOtherFeature && !/^index\.tsx?$/.test(within.join(sep))) {
      yield `imports ${target}, and not that feature's index`;
    }
  }
}

/**
 * The files beside the floors put them together, and so stand above them all.
 * @param {string} entry
 */
function heightOf(entry) {
  return FLOORS.includes(entry) ? FLOORS.indexOf(entry) : FLOORS.length;
}

/** @param {string} source */
function* stateFaults(source) {
  for (const [, store] of source.matchAll(/(\w+)\.setState\b/g)) {
    if (!new RegExp(`const ${store}\\b`).test(source))
      yield `sets ${store}, whose own file should have an action for that`;
  }
  for (const [, name] of source.matchAll(/^(?:export )?let (\w+)/gm)) {
    yield `keeps ${name} in a top-level variable, and not in a store or an object`;
  }
}
