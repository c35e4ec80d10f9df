import { mkdir } from 'node:fs/promises';
import { join } from 'node:path';
import sharp from 'sharp';
import type { OpenedFile } from '../src/core/api/files.ts';
import { unwrap } from '../src/core/api/reply.ts';
import { appendFilter, withEverydayFilters } from '../src/core/editing/edit-adjustments.ts';
import { pack } from '../src/core/autosave/packing.ts';
import { Engine } from '../src/engine/index.ts';
import type { Host } from '../src/service/host.ts';
import { createService } from '../src/service/index.ts';
import { ms, type Finding, type Workbench } from './benchmark.ts';

export async function autosave({ scratch }: Workbench): Promise<Finding[]> {
  const findings: Finding[] = [];
  for (const count of [1000, 5000])
    findings.push(await pasteOn(count, join(scratch, `autosave-${count}`)));
  return findings;
}

/** From making the change to its being on disk, with no browser between. */
async function pasteOn(count: number, folder: string): Promise<Finding> {
  await mkdir(folder);
  for (let index = 0; index < count; index++) {
    const size = { width: 16 + (index % 100), height: 16 + Math.floor(index / 100) };
    const create = { ...size, channels: 3, background: 'grey' } as const;
    await sharp({ create }).toFile(join(folder, `${index}.jpg`));
  }
  const host = { name: 'web', dataFolder: join(folder, 'data'), emit() {} } as unknown as Host;
  const service = createService(await Engine.create({ backend: 'cpu' }), host);
  const files = (await service.open([folder])) as OpenedFile[];

  const started = performance.now();
  const changes = files.map(({ path, fingerprint, document: unedited }) => {
    const opened = { label: 'Open', document: withEverydayFilters(unedited) };
    const document = appendFilter(opened.document, 'sharpen');
    const history = { past: [opened], present: { label: 'Paste edits', document }, future: [] };
    return { path, fingerprint, revision: 0, writer: path, serial: 1, document, history };
  });
  unwrap(await service.call('edits.keep', { changes: pack(changes) }));
  const taken = performance.now() - started;

  const kept = ((await service.open([folder])) as OpenedFile[]).filter(({ edited }) => edited);
  await service.close();
  return {
    work: `Keeping the edits of ${count} photos`,
    measured: `${ms(taken)}; ${kept.length} kept`,
  };
}
