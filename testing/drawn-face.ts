import sharp from 'sharp';
import type { Point } from '../src/core/geometry.ts';

export const FACE_SIZE = { width: 240, height: 200 };

/** In pixels. */
export const DRAWN_EYES: readonly [Point, Point] = [
  [130, 88],
  [170, 88],
];

const eye = ([x, y]: Point): string => `
  <ellipse cx="${x}" cy="${y - 1}" rx="15" ry="10" fill="#b98468" filter="url(#soft)"/>
  <ellipse cx="${x}" cy="${y}" rx="9" ry="4" fill="#eee" stroke="#321"/>
  <circle cx="${x}" cy="${y}" r="4" fill="#321"/>
  <path d="M${x - 12} ${y - 10}q12 -7 24 0" stroke="#432" stroke-width="3" fill="none"/>`;

/** A face that is lifelike enough to be found, right of the middle of a plain ground. As a PNG. */
export function drawnFace(): Promise<Buffer> {
  const svg = `<svg width="${FACE_SIZE.width}" height="${FACE_SIZE.height}">
    <filter id="soft" x="-1" y="-1" width="3" height="3"><feGaussianBlur stdDeviation="2.5"/></filter>
    <radialGradient id="skin"><stop offset="0.5" stop-color="#ecbfa0"/><stop offset="1" stop-color="#bd8868"/></radialGradient>
    <rect width="100%" height="100%" fill="#808080"/>
    <ellipse cx="150" cy="85" rx="54" ry="62" fill="#38261a"/>
    <rect x="127" y="135" width="46" height="65" fill="#a87558"/>
    <ellipse cx="150" cy="99" rx="44" ry="58" fill="url(#skin)"/>
    ${DRAWN_EYES.map(eye).join('')}
    <path d="M144 93l-5 20q11 6 22 0l-5 -20" stroke="#b07a5c" stroke-width="3" fill="none" filter="url(#soft)"/>
    <path d="M142 113q8 5 16 0" stroke="#754" stroke-width="2.5" fill="none"/>
    <path d="M133 129q17 -6 34 0q-17 14 -34 0" fill="#b55a56"/>
    <path d="M133 129q17 4 34 0" stroke="#622" stroke-width="1.5" fill="none"/>
  </svg>`;
  return sharp(Buffer.from(svg)).png().toBuffer();
}
