import { mkdirSync, writeFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { noisePixels, sharpOf, storedPixels } from '../../../testing/picture-files.ts';
import { runTintype } from '../../../testing/run-tintype.ts';
import { useScratchFolder } from '../../../testing/scratch-folder.ts';
import { photoDocument } from '../../core/graph/recipe.ts';
import { readRecipe } from '../read-recipe.ts';

const scratch = useScratchFolder();
const run = (args: string) => runTintype(scratch(), args);

test('a look is applied by name, and the same as the document that is printed for it', async () => {
  await sharpOf(noisePixels(24, 16, 3, 8))
    .png()
    .toFile(scratch('in.png'));
  mkdirSync(scratch('old-photo'));
  writeFileSync(scratch('printed.tintype'), (await run('looks old-photo')).stdout);
  await run('render in.png --recipe old-photo -o named.png');
  await run('render in.png --recipe printed.tintype -o printed.png');
  const named = await storedPixels(scratch('named.png'));
  expect(named).toEqual(await storedPixels(scratch('printed.png')));
  expect(named).not.toEqual(await storedPixels(scratch('in.png')));
});

test('a file comes before a look, and a misspelt look gets a suggestion', async () => {
  writeFileSync(scratch('vivid'), JSON.stringify(photoDocument('')));
  await sharpOf(noisePixels(4, 4, 3, 8))
    .png()
    .toFile(scratch('in.png'));
  await run('render in.png --recipe vivid -o out.png');
  expect((await storedPixels(scratch('out.png'))).data).toEqual(
    (await storedPixels(scratch('in.png'))).data,
  );
  await expect(readRecipe('noir')).rejects.toThrow('did you mean "noir-with-sunbeams"?');
  await expect(readRecipe('gone.tintype')).rejects.toThrow('no such file');
});
