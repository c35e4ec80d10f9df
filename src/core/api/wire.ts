// The web host's message format: four bytes that give the length of some JSON, the JSON, then the
// byte arrays that the message held. A frame is thus neither encoded nor copied at either end.

// Node and browsers both have these, but core is checked without the types of either.
declare const TextEncoder: new () => { encode(text: string): Uint8Array<ArrayBuffer> };
declare const TextDecoder: new () => { decode(bytes: Uint8Array): string };

type Path = readonly string[];

interface Header {
  readonly message: unknown;
  /** Listed apart from the message, so that nothing in a user's document can pass for one. */
  readonly arrays: readonly { readonly path: Path; readonly length: number }[];
}

export const LENGTH_BYTES = 4;

/** The pieces to send, in order. */
export function encodeMessage(message: unknown): Uint8Array<ArrayBuffer>[] {
  const arrays: { path: Path; bytes: Uint8Array<ArrayBuffer> }[] = [];

  function withoutArrays(value: unknown, path: Path): unknown {
    if (typeof value !== 'object' || value === null) return value;
    if (value instanceof Uint8Array) {
      arrays.push({ path, bytes: value as Uint8Array<ArrayBuffer> });
      return null;
    }
    const strip = (item: unknown, key: string | number): unknown =>
      typeof item === 'object' ? withoutArrays(item, [...path, String(key)]) : item;
    if (Array.isArray(value)) return value.map(strip);
    return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, strip(item, key)]));
  }

  const header: Header = {
    message: withoutArrays(message, ['message']),
    arrays: arrays.map(({ path, bytes }) => ({ path, length: bytes.length })),
  };
  const json = new TextEncoder().encode(JSON.stringify(header));
  return [...withLength([json]), ...arrays.map(({ bytes }) => bytes)];
}

export function sizeOf(pieces: readonly Uint8Array[]): number {
  return pieces.reduce((sum, { length }) => sum + length, 0);
}

export function joined(pieces: readonly Uint8Array[]): Uint8Array<ArrayBuffer> {
  const whole = new Uint8Array(sizeOf(pieces));
  let filled = 0;
  for (const piece of pieces) {
    whole.set(piece, filled);
    filled += piece.length;
  }
  return whole;
}

/** The pieces, after four bytes that give their length. */
export function withLength(pieces: readonly Uint8Array<ArrayBuffer>[]): Uint8Array<ArrayBuffer>[] {
  const length = new Uint8Array(LENGTH_BYTES);
  new DataView(length.buffer).setUint32(0, sizeOf(pieces));
  return [length, ...pieces];
}

export function lengthIn(bytes: Uint8Array): number {
  return bytes.reduce((sum, byte) => sum * 256 + byte, 0);
}

/** The message's byte arrays are views of `bytes`. Throws if it is malformed. */
export function decodeMessage(bytes: Uint8Array): unknown {
  let offset = 0;
  function take(length: number): Uint8Array {
    if (!(length >= 0 && offset + length <= bytes.length)) throw new Error('Truncated message');
    return bytes.subarray(offset, (offset += length));
  }

  const jsonLength = lengthIn(take(LENGTH_BYTES));
  const header = JSON.parse(new TextDecoder().decode(take(jsonLength))) as Header;
  for (const { path, length } of header.arrays) fillPlace(header, path, take(length));
  return header.message;
}

function fillPlace(holder: unknown, [key, ...rest]: Path, bytes: Uint8Array): void {
  if (typeof holder !== 'object' || !holder || key === undefined || !Object.hasOwn(holder, key)) {
    throw new Error('Misplaced byte array');
  }
  if (rest.length > 0) fillPlace(Reflect.get(holder, key), rest, bytes);
  else Reflect.set(holder, key, bytes);
}
