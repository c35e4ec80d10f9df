import { transpose } from '../../../core/color/matrix.ts';
import { COLOR_SPACES, type ProfileName, type TransferCurve } from '../../../core/color/spaces.ts';
import {
  CONNECTION_WHITE,
  FIXED_ONE,
  HEADER_BYTES,
  TAG_ENTRY_BYTES,
  adaptationOf,
  colorantsOf,
} from './connection-space.ts';

const LINEAR: TransferCurve = { gamma: 1, offset: 0, slope: 1, knee: 0 };

/** A version 4 matrix display profile. `linear` keeps the primaries and drops the curve. */
export function writeProfile(name: ProfileName, { linear = false } = {}): Buffer {
  const space = COLOR_SPACES[name];
  const [red, green, blue] = transpose(colorantsOf(space));
  const curve = curveTag(linear ? LINEAR : space.curve);
  return assemble({
    desc: textTag(linear ? `Linear ${space.title}` : space.title),
    cprt: textTag('No copyright'),
    wtpt: tag('XYZ ', fixed(CONNECTION_WHITE)),
    chad: tag('sf32', fixed(adaptationOf(space).flat())),
    rXYZ: tag('XYZ ', fixed(red)),
    gXYZ: tag('XYZ ', fixed(green)),
    bXYZ: tag('XYZ ', fixed(blue)),
    rTRC: curve,
    gTRC: curve,
    bTRC: curve,
  });
}

function assemble(tags: Readonly<Record<string, Buffer>>): Buffer {
  const entries = Object.entries(tags);
  const table = [words(entries.length)];
  const bodies: Buffer[] = [];
  let offset = HEADER_BYTES + 4 + entries.length * TAG_ENTRY_BYTES;
  for (const [signature, body] of entries) {
    const aligned = Buffer.concat([body], Math.ceil(body.length / 4) * 4);
    table.push(Buffer.from(signature), words(offset, body.length));
    bodies.push(aligned);
    offset += aligned.length;
  }
  return Buffer.concat([header(offset), ...table, ...bodies]);
}

function header(profileBytes: number): Buffer {
  const bytes = Buffer.alloc(HEADER_BYTES);
  bytes.writeUInt32BE(profileBytes, 0);
  bytes.writeUInt32BE(0x04300000, 8);
  bytes.write('mntrRGB XYZ ', 12);
  // A fixed date, so that the same pixels always give the same file.
  [2026, 1, 1].forEach((part, index) => bytes.writeUInt16BE(part, 24 + 2 * index));
  bytes.write('acsp', 36);
  fixed(CONNECTION_WHITE).copy(bytes, 68);
  return bytes;
}

/** Parametric function 0 is a plain power, and function 3 has a straight toe. */
function curveTag({ gamma, offset, slope, knee }: TransferCurve): Buffer {
  if (knee === 0) return tag('para', words(0), fixed([gamma]));
  const scale = 1 / (1 + offset);
  return tag('para', words(3 << 16), fixed([gamma, scale, offset * scale, 1 / slope, knee]));
}

/** One record of 12 bytes, whose text starts 28 bytes into the tag. */
function textTag(text: string): Buffer {
  const utf16 = Buffer.from(text, 'utf16le').swap16();
  return tag('mluc', words(1, 12), Buffer.from('enUS'), words(utf16.length, 28), utf16);
}

function tag(type: string, ...parts: readonly Buffer[]): Buffer {
  return Buffer.concat([Buffer.from(type), words(0), ...parts]);
}

function fixed(values: readonly number[]): Buffer {
  return words(...values.map((value) => Math.round(value * FIXED_ONE)));
}

function words(...values: readonly number[]): Buffer {
  const bytes = Buffer.alloc(4 * values.length);
  values.forEach((value, index) => bytes.writeInt32BE(value, 4 * index));
  return bytes;
}
