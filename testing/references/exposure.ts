/** Exposure's roll-off, for a grey in linear light. Above white the gain is white's. */
export function rolledOff(light: number, ev: number): number {
  const squared = 4 ** ev;
  const k = ev > 0 ? squared : 0.35 + 0.65 * squared;
  return light * Math.sqrt(squared / (1 + (k - 1) * Math.min(light, 1) ** 2));
}

/** For a colour within sRGB: its extremes follow the curve, and the middle keeps its place. */
export function rolledOffColor(color: readonly number[], ev: number): number[] {
  const [low, high] = [Math.min(...color), Math.max(...color)];
  const [newLow, newHigh] = [rolledOff(low, ev), rolledOff(high, ev)];
  return color.map((light) => newLow + ((newHigh - newLow) * (light - low)) / (high - low || 1));
}
