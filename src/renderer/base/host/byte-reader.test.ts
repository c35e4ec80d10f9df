import fc from 'fast-check';
import { expect, it } from 'vitest';
import { byteReaderOf } from './byte-reader.ts';
import { recycleReply } from './spare-buffer.ts';

const counting = (from, length) => Uint8Array.from({ length }, (_, index) => (from + index) % 251);

function streamOf(total, chunkLength, type) {
  return new ReadableStream({
    type,
    start(controller) {
      for (let at = 0; at < total; at += chunkLength) {
        controller.enqueue(counting(at, Math.min(chunkLength, total - at)));
      }
      controller.close();
    },
  });
}

it.each(['bytes', undefined])('reads exact runs of a stream of type %s', (type) => {
  const lengths = fc.array(fc.constantFrom(0, 4, 777, 40_000, 41_000), { maxLength: 6 });
  const property = fc.asyncProperty(
    lengths,
    fc.integer({ min: 500, max: 90_000 }),
    async (runs, chunk) => {
      const read = byteReaderOf(
        streamOf(
          runs.reduce((sum, run) => sum + run, 0),
          chunk,
          type,
        ),
      );
      let at = 0;
      for (const run of runs) {
        const bytes = await read(run);
        expect(Buffer.compare(bytes, counting(at, run))).toBe(0);
        recycleReply(bytes);
        at += run;
      }
      await expect(read(1)).rejects.toThrow('cut short');
    },
  );
  return fc.assert(property, { seed: 1, numRuns: 20 });
});

it('leaves a run alone until it is given back', async () => {
  const read = byteReaderOf(streamOf(120_000, 9000, 'bytes'));
  recycleReply(await read(40_000));
  const held = await read(40_000);
  await read(40_000);
  expect(Buffer.compare(held, counting(40_000, 40_000))).toBe(0);
});
