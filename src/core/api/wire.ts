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

const LENGTH_BYTES = 4;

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
  const length = new Uint8Array(LENGTH_BYTES);
  new DataView(length.buffer).setUint32(0, json.length);
  return [length, json, ...arrays.map(({ bytes }) => bytes)];
}

/** The message's byte arrays are views of `bytes`. Throws if it is malformed. */
export function decodeMessage(bytes: Uint8Array): unknown {
  let offset = 0;
  function take(length: number): Uint8Array {
    if (!(length >= 0 && offset + length <= bytes.length)) throw new Error('Truncated message');
    return bytes.subarray(offset, (offset += length));
  }

  const jsonLength = take(LENGTH_BYTES).reduce((sum, byte) => sum * 256 + byte, 0);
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
