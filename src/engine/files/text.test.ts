import { writeFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { useScratchFolder } from '../../../testing/scratch-folder.ts';
import { readText } from './text.ts';

const scratch = useScratchFolder();
const TEXT = '{\n"Árvíz 写真 📷"\n}';

test.each([
  ['UTF-8', (text: string) => Buffer.from(text)],
  ['UTF-16 LE', (text: string) => Buffer.from(text, 'utf16le')],
  ['UTF-16 BE', (text: string) => Buffer.from(text, 'utf16le').swap16()],
])('%s reads the same with any mark and line ending', async (_, encode) => {
  for (const mark of ['', '\ufeff']) {
    for (const ending of ['\n', '\r\n', '\r']) {
      writeFileSync(scratch('a'), encode(mark + TEXT.replaceAll('\n', ending)));
      expect(await readText(scratch('a'))).toBe(TEXT);
    }
  }
});

test('a legacy code page is refused rather than garbled', async () => {
  writeFileSync(scratch('a'), Buffer.from('"café"', 'latin1'));
  await expect(readText(scratch('a'))).rejects.toThrow('not text in UTF-8 or UTF-16');
});
