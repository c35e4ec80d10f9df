// Records this checkout's corpus: npx tsx testing/releases/recording/record.ts v2

import { cpSync, mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { LOOKS } from '../../../src/core/looks/index.ts';
import { Engine, writeDocument } from '../../../src/engine/index.ts';
import { CORPUS_NAME, filesIn, RECORDED_AT, RELEASES_FOLDER, unpack } from '../corpus.ts';
import { publicNames } from '../public-names.ts';
import { sheetOfDataFolder, sheetOfDocument, sheetOfLooks, writeSheet } from '../renders.ts';
import { startWebHost } from '../web-host.ts';
import { isHeld, newPartOf } from './already-held.ts';
import { useEditor } from './data-folder.ts';
import { filterDocuments, layeredDocument, stackDocument } from './documents.ts';
import { drawPictures } from './pictures.ts';
import { strongDocuments } from './strong-edits.ts';

const release = process.argv[2];
if (!CORPUS_NAME.test(release)) throw new Error('Name the corpus, such as v2 or v2-1a2b3c4.');
const corpus = join(RELEASES_FOLDER, release);
const at = (...parts: string[]): string => join(RECORDED_AT, ...parts);

async function store(engine: Engine): Promise<void> {
  for (const name of ['documents', 'looks', 'captures']) mkdirSync(at(name));
  await drawPictures(engine, at('pictures'));
  const documents = {
    ...filterDocuments(at('pictures')),
    ...strongDocuments(at('pictures')),
    layered: layeredDocument(at('pictures')),
    stack: await stackDocument(engine, at('pictures')),
  };
  for (const [name, whole] of Object.entries(documents)) {
    const file = `documents/${name}.tintype`;
    const document = newPartOf(file, whole);
    if (document) await writeDocument(document, at(file));
  }
  for (const { name, document } of LOOKS) {
    const file = `looks/${name}.tintype`;
    if (!isHeld(file, document)) await writeDocument(document, at(file));
  }
  await useEditor(RECORDED_AT);
}

/** From a copy in another place, as the test will have it. */
async function render(engine: Engine, folder: string): Promise<void> {
  unpack(release, folder);
  const host = await startWebHost(folder);
  const sheets = {
    looks: await sheetOfLooks(engine, folder),
    data: await sheetOfDataFolder(engine, host, folder).finally(host.stop),
  };
  for (const path of filesIn(join(folder, 'documents'))) {
    sheets[basename(path, '.tintype')] = await sheetOfDocument(engine, path);
  }
  const sizes = {};
  mkdirSync(join(corpus, 'renders'));
  for (const [name, sheet] of Object.entries(sheets)) {
    if (Object.keys(sheet).length === 0) continue;
    sizes[name] = await writeSheet(sheet, join(corpus, 'renders', `${name}.png`));
  }
  writeFileSync(join(corpus, 'renders.json'), `${JSON.stringify(sizes, null, 2)}\n`);
}

async function listNames(): Promise<void> {
  const lines = Object.entries(await publicNames()).map(
    ([name, facts]) => `  ${JSON.stringify(name)}: ${JSON.stringify(facts)}`,
  );
  writeFileSync(join(corpus, 'public-names.json'), `{\n${lines.join(',\n')}\n}\n`);
}

// Neither may exist: a corpus is never recorded twice.
mkdirSync(corpus);
mkdirSync(RECORDED_AT);
const engine = await Engine.create({ backend: 'cpu' });
try {
  await store(engine);
  cpSync(RECORDED_AT, join(corpus, 'stored'), { recursive: true });
  await render(engine, at('copy'));
  await listNames();
} finally {
  await engine.close();
  rmSync(RECORDED_AT, { recursive: true });
}
