import { mkdtemp, readFile, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { PASTED_NAME } from '../../core/api/clipboard.ts';
import { ApiError } from '../../core/api/reply.ts';
import type { TintypeDocument } from '../../core/document/schema.ts';
import type { Context, Handlers } from '../context.ts';
import type { Desktop } from '../host.ts';
import { openUpload } from '../opening/open-files.ts';

export function clipboardHandlers(context: Context): Handlers<'clipboard'> {
  const { engine, host } = context;

  function desktop(): Desktop {
    if (host.desktop) return host.desktop;
    throw new ApiError('In a browser, the page has the clipboard.');
  }

  /** In sRGB, since a clipboard may drop the profile. */
  async function render(document: TintypeDocument): Promise<Uint8Array<ArrayBuffer>> {
    const folder = await mkdtemp(join(tmpdir(), 'tintype-'));
    try {
      const path = join(folder, 'copy.png');
      await engine.export(document, path, { depth: 8, profile: 'srgb', metadata: 'none' });
      return await readFile(path);
    } finally {
      await rm(folder, { recursive: true, force: true });
    }
  }

  return {
    'clipboard.render': async ({ document }) => ({ png: await render(document) }),
    'clipboard.copy': async ({ document }) => desktop().copyPng(await render(document)),

    async 'clipboard.open'() {
      const png = await desktop().pastePng();
      return png ? [await openUpload(context, PASTED_NAME, png)] : [];
    },
  };
}
