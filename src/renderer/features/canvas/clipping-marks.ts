const BLOWN = [255, 45, 45];
const BLOCKED = [40, 110, 255];

/** Paints over a frame's RGBA: red where any channel is at its top, blue where all are at zero. */
export function markClipping(pixels: Uint8Array): void {
  for (let at = 0; at < pixels.length; at += 4) {
    const largest = Math.max(pixels[at] ?? 0, pixels[at + 1] ?? 0, pixels[at + 2] ?? 0);
    if (largest === 255) pixels.set(BLOWN, at);
    else if (largest === 0) pixels.set(BLOCKED, at);
  }
}
