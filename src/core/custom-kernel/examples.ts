export interface KernelExample {
  readonly title: string;
  readonly description: string;
  readonly expression: string;
}

/** Their lengths are shares of the picture's width, so they suit a picture of any size. */
export const KERNEL_EXAMPLES: readonly KernelExample[] = [
  {
    title: 'Channel swap',
    description: 'A colour kernel that shows green as red, blue as green and red as blue.',
    expression: 'rgb(g, b, r)',
  },
  {
    title: 'Multiply blend',
    description: 'A blend kernel that darkens the photo by a second picture, or else by itself.',
    expression: `amount = slider(1, 0, 1);
mix(color, color * second, amount * secondAlpha)`,
  },
  {
    title: 'Tangent warp',
    description: 'A warp kernel that shows the photo through a wall of glass blocks.',
    expression: `blocks = slider(9, 1, 40);
amount = slider(0.4, 0, 1);
side = width / blocks;
bend = tan((position / side - 0.5) * pi);
bend * (side * amount / 5) + position`,
  },
  {
    title: 'Shaded tiling',
    description: 'A colour kernel that lays the photo in square tiles, lit from the top left.',
    expression: `tiles = slider(18, 2, 100);
depth = slider(0.6, 0, 1);
cell = fract(position / width * tiles) - 0.5;
face = smoothstep(0.5, 0.44, abs(cell));
light = face.x * face.y - dot(cell, 0.6);
mix(1, light, depth) * color`,
  },
  {
    title: 'Light leak',
    description: 'A colour kernel that fogs the photo with clouds of coloured light.',
    expression: `amount = slider(0.8, 0, 1);
hue = slider(0.9, 0, 1);
drift = slider(0, 0, 10);
cloud = noise(uv * 2 + drift);
glow = hsv(hue + cloud / 5, 0.8, 1);
mix(color, 1, glow * cloud * amount)`,
  },
];
