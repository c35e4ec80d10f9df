import sharp from 'sharp';

/** The kinds of entry in an ICNS file that hold a PNG, and the side of each. */
const SIDES = {
  ic11: 32,
  ic12: 64,
  ic07: 128,
  ic08: 256,
  ic13: 256,
  ic09: 512,
  ic14: 512,
  ic10: 1024,
};

/**
 * @param {string} drawing the path of an SVG, 1024 pixels square
 * @returns {Promise<Buffer>} an ICNS file
 */
export async function iconFrom(drawing) {
  const whole = await sharp(drawing).png().toBuffer();
  const entries = Object.entries(SIDES).map(async ([kind, side]) =>
    entry(kind, await sharp(whole).resize(side).png().toBuffer()),
  );
  return entry('icns', Buffer.concat(await Promise.all(entries)));
}

/**
 * @param {string} kind
 * @param {Buffer} body
 */
function entry(kind, body) {
  const head = Buffer.alloc(8, kind);
  head.writeUInt32BE(head.length + body.length, 4);
  return Buffer.concat([head, body]);
}
