import { createHash } from 'node:crypto';
import {
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { dirname, join, relative } from 'node:path';
import { ROOT } from './run.js';

/**
 * @typedef {object} Step
 * @property {string} name
 * @property {readonly string[]} inputs files and folders; tests among them do not count
 * @property {string} output a file that the step makes
 */

/**
 * Does a step unless its output is there and its inputs are as they were when it last succeeded.
 * @param {Step} step
 * @param {() => boolean} action
 * @param {string} [root]
 * @returns {boolean} whether the output is now up to date
 */
export function whenChanged({ name, inputs, output }, action, root = ROOT) {
  const stamp = join(root, 'node_modules', '.cache', 'tintype', name);
  const digest = digestOf(inputs, root);
  const built = existsSync(join(root, output)) && existsSync(stamp);
  if (built && readFileSync(stamp, 'utf8') === digest) return true;

  rmSync(stamp, { force: true });
  if (!action()) return false;
  mkdirSync(dirname(stamp), { recursive: true });
  writeFileSync(stamp, digest);
  return true;
}

/**
 * @param {string} path
 * @returns {string[]} every file at or under it, in a fixed order
 */
export function filesUnder(path) {
  const stats = statSync(path, { throwIfNoEntry: false });
  if (!stats?.isDirectory()) return stats ? [path] : [];
  return readdirSync(path)
    .toSorted()
    .flatMap((name) => filesUnder(join(path, name)));
}

/**
 * @param {readonly string[]} inputs
 * @param {string} root
 */
function digestOf(inputs, root) {
  const hash = createHash('sha256').update(`${process.platform} ${process.arch}`);
  for (const file of inputs.flatMap((input) => filesUnder(join(root, input)))) {
    if (!/\.test\.tsx?$/.test(file))
      hash.update(`\0${relative(root, file)}\0`).update(readFileSync(file));
  }
  return hash.digest('hex');
}
