// A JPEG segment is a marker, a length that counts itself, and a body.

export function words(...values: readonly number[]): Buffer {
  return Buffer.from(values.flatMap((value) => [value >> 8, value & 0xff]));
}

export function endOfSegment(file: Buffer, at: number): number {
  return at + 2 + file.readUInt16BE(at + 2);
}

export function segmentAt(file: Buffer, marker: number): number {
  let at = 2;
  while (file.readUInt16BE(at) !== marker) at = endOfSegment(file, at);
  return at;
}
