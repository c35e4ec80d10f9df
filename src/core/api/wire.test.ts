import fc from 'fast-check';
import { expect, test } from 'vitest';
import { decodeMessage, encodeMessage } from './wire.ts';

const encoded = (message) => new Uint8Array(Buffer.concat(encodeMessage(message)));

function handmade(header) {
  const json = Buffer.from(JSON.stringify(header));
  return Uint8Array.from([0, 0, 0, json.length, ...json, 7]);
}

const { message } = fc.letrec((tie) => ({
  message: fc.oneof(
    { maxDepth: 4 },
    fc.oneof(fc.string({ unit: 'binary' }), fc.integer(), fc.boolean(), fc.constant(null)),
    fc.uint8Array(),
    fc.array(tie('message'), { maxLength: 4 }),
    fc.dictionary(fc.string(), tie('message'), { maxKeys: 4, noNullPrototype: true }),
  ),
}));

test('any mix of JSON and byte arrays comes back as it went', () => {
  fc.assert(
    fc.property(message, (sent) => void expect(decodeMessage(encoded(sent))).toEqual(sent)),
    { seed: 1, numRuns: 300, examples: [[undefined]] },
  );
});

test('pixels are copied neither to send nor to read', () => {
  const pixels = new Uint8Array(64);
  expect(encodeMessage({ pixels }).at(-1)).toBe(pixels);
  const received = encoded({ pixels });
  expect(decodeMessage(received).pixels.buffer).toBe(received.buffer);
});

test('a message cut off anywhere is refused', () => {
  const whole = encoded({ name: 'é', bytes: Uint8Array.of(1, 2, 3) });
  for (let length = 0; length < whole.length; length++) {
    expect(() => decodeMessage(whole.subarray(0, length))).toThrow('Truncated');
  }
});

test('a byte array lands only in a place that the message has', () => {
  const arrays = [{ path: ['message', 'constructor', 'stray'], length: 1 }];
  expect(() => decodeMessage(handmade({ message: {}, arrays }))).toThrow('Misplaced');
});
