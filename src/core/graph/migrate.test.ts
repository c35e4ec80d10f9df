import { describe, expect, it } from 'vitest';
import { METHODS } from '../api/index.ts';
import { pack, packedSchema } from '../autosave/packing.ts';
import { documentsOf, storedHistorySchema } from '../autosave/stored-history.ts';
import { DOCUMENT_VERSION } from '../document/schema.ts';
import { FILTERS, findFilter } from '../filters/catalogue.ts';
import { changedIn, isProcess } from '../filters/process.ts';
import { findNode, withParams } from './edit-nodes.ts';
import { migrate, migrateNode } from './migrate.ts';
import { checkDocument, parseDocument } from './parse.ts';
import { findProblems } from './problems.ts';
import { applyRecipe } from './recipe.ts';
import { framesOf } from './stack-frames.ts';

const photo = { id: 'photo', type: 'source', params: { path: '/a.jpg' } };
const hsl = {
  id: 'hsl',
  type: 'selective-hsl',
  inputs: { image: 'photo' },
  params: { blueLuminance: 0.6 },
};
const documentOf = (version, ...nodes) => ({
  format: 'tintype',
  version,
  nodes: [photo, ...nodes],
  output: nodes.at(-1).id,
});
const OLD = documentOf(1, hsl);
const paramsOf = (document) => findNode(document, 'hsl').params;

function expectMigrated(document) {
  expect(document.version).toBe(DOCUMENT_VERSION);
  expect(paramsOf(document)).toEqual({ blueLuminance: 0.6, process: 1 });
}

it.each([
  ['a file', () => parseDocument(JSON.stringify(OLD), 'old.tintype')],
  ['a program', () => checkDocument(OLD)],
  ['an API call', () => METHODS['files.missing'].args.parse({ document: OLD }).document],
  ['a recipe', () => migrate(applyRecipe({ ...OLD, longEdge: 9 }, '/b', { width: 90, height: 9 }))],
])('a version 1 document from %s keeps its process', (_, read) => expectMigrated(read()));

it('migrates each step of a packed history by its own version, though they share nodes', () => {
  const [old, recent] = [OLD, documentOf(2, hsl)].map((document) => ({ label: 'Edit', document }));
  const packed = pack({ past: [old], present: recent, future: [old] });
  const [before, present, after] = documentsOf(packedSchema(storedHistorySchema).parse(packed));
  [before, after].forEach(expectMigrated);
  expect(paramsOf(present)).toEqual(hsl.params);
});

it('changes neither its argument nor a current document, and keeps what it does not know', () => {
  const unknown = { id: 'new', type: 'from-the-future', params: { a: 1 } };
  const given = { ...documentOf(1, { ...hsl, note: 'mine' }, unknown), name: 'Look' };
  const copy = structuredClone(given);
  const migrated = migrate(given);
  expect(given).toEqual(copy);
  expect(migrated).toMatchObject({ name: 'Look', nodes: [photo, { note: 'mine' }, unknown] });
  expect(migrate(migrated)).toBe(migrated);
});

it('leaves untouched controls, and a process that is named, as they are', () => {
  const { params: _params, ...untouched } = hsl;
  expect(paramsOf(migrate(documentOf(1, untouched)))).toBeUndefined();
  expect(paramsOf(migrate(documentOf(1, { ...hsl, params: { process: 2 } })))).toEqual({
    process: 2,
  });
});

it('keeps the process of a node that is bypassed, or whose slider is put back', () => {
  expectMigrated(migrate(documentOf(1, { ...hsl, bypass: true })));
  const node = findNode(migrate(OLD), 'hsl');
  expect(withParams(node, { blueLuminance: 1 }).params).toEqual({ process: 1 });
});

it('does not make a stack align its frames again', () => {
  const stack = { id: 'stack', type: 'stack', inputs: { frames: ['photo', 'hsl'] } };
  const recipesOf = (document) => framesOf(document, stack).map(({ recipe }) => recipe);
  const old = documentOf(1, hsl, stack);
  expect(recipesOf(migrate(old))).toEqual(recipesOf(old));
});

it.each([0, 1.5, 3, '1'])('reports the process %j', (process) => {
  const [problem] = findProblems(documentOf(2, { ...hsl, params: { process } }));
  expect(problem.message).toContain('process 1 or 2');
});

describe('when later versions change more filters', () => {
  it.each([
    { changes: [2, 3], processes: [1, 2, undefined, undefined] },
    { changes: [3], processes: [1, 1, undefined, undefined] },
    { changes: [2, 4], processes: [1, 2, 2, undefined] },
  ])('one that changed in $changes has $processes in versions 1 to 4', ({ changes, processes }) => {
    const filter = { ...findFilter(hsl.type), params: { process: changedIn(...changes) } };
    const found = [1, 2, 3, 4].map((version) => migrateNode(hsl, filter, version).params.process);
    expect(found).toEqual(processes);
  });

  it('no filter gets a process ahead of the document version, or under another name', () => {
    for (const { params } of FILTERS) {
      for (const [name, parameter] of Object.entries(params)) {
        expect(isProcess(parameter)).toBe(name === 'process');
        if (isProcess(parameter)) expect(parameter.default).toBeLessThanOrEqual(DOCUMENT_VERSION);
      }
    }
  });
});
