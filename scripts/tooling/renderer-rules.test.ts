import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { expect, test } from 'vitest';
import { useScratchFolder } from '../../testing/scratch-folder.ts';
import { checkRenderer } from './renderer-rules.js';

const scratch = useScratchFolder();

function faultsIn(file: string, source: string): string[] {
  mkdirSync(dirname(scratch(file)), { recursive: true });
  writeFileSync(scratch(file), source);
  return checkRenderer(scratch());
}

test.each([
  ['base/controls/a.ts', `import { a } from '../../state/tools.ts';`, 'a floor above'],
  ['state/a.ts', `import type { A } from '../features/graph/index.ts';`, 'a floor above'],
  ['features/clip/a.ts', `import { a } from '../../features.ts';`, 'a floor above'],
  ['features/clip/a.ts', `import a from '../graph/graph.module.css';`, "feature's index"],
  ['features/clip/a.ts', `import { a } from '../tools/crop/index.ts';`, "feature's index"],
  ['main.tsx', `import { a } from './features/shell/shell.tsx';`, "feature's index"],
  ['features/clip/a.ts', 'useTools.setState({});', 'sets useTools'],
  ['state/a.ts', 'let copied;', 'keeps copied'],
])('%s may not hold %s', (file, source, fault) => {
  expect(faultsIn(file, source)).toEqual([expect.stringContaining(fault)]);
});

test('a feature may use its own files, another’s index, the floors below and its own store', () => {
  const source = `
import { a } from '../overlay/drag.ts';
import { b } from '../../parameters/index.ts';
import { c } from '../../../base/host/client.ts';
import { d } from '../../../../core/geometry.ts';
const useOwn = create(() => ({}));
useOwn.setState({});`;
  expect(faultsIn('features/tools/crop/a.ts', source)).toEqual([]);
});
