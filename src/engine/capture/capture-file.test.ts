import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { noisePixels, sharpOf } from '../../../testing/picture-files.ts';
import { useScratchFolder } from '../../../testing/scratch-folder.ts';
import { parseCapture } from '../../core/capture/parse.ts';
import { Engine } from '../engine.ts';
import { writeCapture } from './capture-file.ts';
import { Recorder } from './recorder.ts';

const scratch = useScratchFolder();

async function saveCapture() {
  await sharpOf(noisePixels(9, 7, 3, 8))
    .png()
    .toFile(scratch('in.png'));
  const engine = await Engine.create({ backend: 'cpu' });
  const recorder = new Recorder();
  const nodes = [{ id: 'a', type: 'source', label: '"写真"', params: { path: scratch('in.png') } }];
  await engine.render({ format: 'tintype', version: 1, nodes, output: 'a' }, { recorder });
  const capture = recorder.toCapture('Mine', engine.status);
  await writeCapture(capture, scratch('a.json'));
  return { capture, text: readFileSync(scratch('a.json'), 'utf8') };
}

test('a capture reopens as it was saved', async () => {
  const { capture, text } = await saveCapture();
  expect(parseCapture(text, 'a.json')).toEqual(capture);
  expect(JSON.parse(text)).toMatchObject({
    passes: [{ label: '"写真"' }],
    traceEvents: expect.arrayContaining([expect.objectContaining({ name: '"写真"', ph: 'X' })]),
  });
});

test.each([
  [/.{20}\n$/, '', 'it is cut off'],
  ['"tintype-capture"', '"tintype"', 'it is not a Tintype capture'],
  ['"version":1', '"version":2', 'it is a version 2 capture, which needs a newer Tintype'],
  ['"frame":0,', '', 'passes[0].frame is missing'],
  ['"frame":0', '"frame":1', 'passes[0] names a frame that is not there'],
  ['"picture":0', '"picture":1', 'passes[0] names a picture that is not there'],
  ['"samples":"', '"samples":"AAAA', 'pictures[0] has the wrong number of samples'],
  ['"samples":"', '"samples":"?', 'pictures[0].samples is not valid'],
])('with %s changed to %s, it is refused: %s', async (from, to, reason) => {
  const { text } = await saveCapture();
  expect(() => parseCapture(text.replace(from, to), 'a.json')).toThrow(
    `Cannot open "a.json": ${reason}.`,
  );
});
