// Makes the manual's pictures in docs/images, from scenes that Tintype draws itself. Build first.
//
//   npx tsx scripts/pictures/index.ts [PAGE...]
//
// Each file in pages/ exports the `pictures` of one page of the manual.

import { mkdtemp, readdir, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import sharp from 'sharp';
import { Engine } from '../../src/engine/index.ts';
import { ROOT } from '../tooling/run.js';
import type { Pictures } from './figure.ts';

const asked = process.argv.slice(2);
const all = (await readdir(new URL('pages', import.meta.url))).map((name) => basename(name, '.ts'));
const unknown = asked.find((page) => !all.includes(page));
if (unknown) throw new Error(`There is no page "${unknown}". Choose from ${all.join(', ')}.`);

const engine = await Engine.create({ backend: 'cpu' });
const scratch = await mkdtemp(join(tmpdir(), 'tintype-pictures-'));
try {
  for (const page of asked.length > 0 ? asked : all) {
    const { pictures } = (await import(`./pages/${page}.ts`)) as { pictures: Pictures };
    for (const [name, make] of Object.entries(pictures)) {
      const picture = await make({ engine, folder: await mkdtemp(join(scratch, name)) });
      const file = `docs/images/${name}.webp`;
      const { size } = await sharp(picture)
        .webp({ quality: 82, smartSubsample: true })
        .toFile(join(ROOT, file));
      console.log(`${file}: ${Math.ceil(size / 1000)} kB`);
    }
  }
} finally {
  await engine.close();
  await rm(scratch, { recursive: true });
}
