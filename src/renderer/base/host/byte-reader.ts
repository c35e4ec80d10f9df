import { bufferFor } from './spare-buffer.ts';

/** Resolves to the stream's next `length` bytes, and rejects if it ends first. */
export type ReadBytes = (length: number) => Promise<Uint8Array>;

export function byteReaderOf(stream: ReadableStream<Uint8Array>): ReadBytes {
  try {
    return inPlace(stream.getReader({ mode: 'byob' }));
  } catch {
    // Not every browser can read a response straight into a buffer.
    return byCopying(stream.getReader());
  }
}

function inPlace(reader: ReadableStreamBYOBReader): ReadBytes {
  return async (length) => {
    let buffer = bufferFor(length);
    for (let filled = 0; filled < length;) {
      const { done, value } = await reader.read(new Uint8Array(buffer, filled, length - filled));
      if (done) throw cutShort();
      buffer = value.buffer;
      filled += value.length;
    }
    return new Uint8Array(buffer, 0, length);
  };
}

function byCopying(reader: ReadableStreamDefaultReader<Uint8Array>): ReadBytes {
  let rest: Uint8Array = new Uint8Array();
  return async (length) => {
    const bytes = new Uint8Array(bufferFor(length), 0, length);
    for (let filled = 0; filled < length;) {
      const chunk = rest.length > 0 ? rest : (await reader.read()).value;
      if (!chunk) throw cutShort();
      const part = chunk.subarray(0, length - filled);
      bytes.set(part, filled);
      filled += part.length;
      rest = chunk.subarray(part.length);
    }
    return bytes;
  };
}

function cutShort(): Error {
  return new Error('The reply was cut short');
}
