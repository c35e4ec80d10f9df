import { join } from 'node:path';
import sharp from 'sharp';
import { duskLandscape } from '../../src/core/sample/dusk-landscape.ts';
import type { Engine, GraphNode, TintypeDocument } from '../../src/engine/index.ts';

export interface Studio {
  readonly engine: Engine;
  /** Empty, for the files that one picture needs. */
  readonly folder: string;
}

/** By file name. Each gives a PNG. */
export type Pictures = Readonly<Record<string, (studio: Studio) => Promise<Buffer>>>;

/** A node that reads the one before it, unless it has `inputs` of its own. */
export type Step = Omit<GraphNode, 'id'> & { readonly id?: string; readonly type: string };

export function chain(start: TintypeDocument, ...steps: readonly Step[]): TintypeDocument {
  return steps.reduce((document, step) => {
    const node = {
      id: `step${document.nodes.length}`,
      inputs: { image: document.output },
      ...step,
    };
    return { ...document, nodes: [...document.nodes, node], output: node.id };
  }, start);
}

/** The sample picture as a file, `width` pixels wide. */
export async function duskFile({ engine, folder }: Studio, width: number): Promise<string> {
  const path = join(folder, 'Dusk.png');
  await engine.export(chain(duskLandscape(), { type: 'resize', params: { width } }), path);
  return path;
}

const GAP = 8;
const CAPTION_HEIGHT = 28;
const PANEL_WIDTH = 288;

/** Renders side by side, each over its caption, and all scaled to the height of the first. */
export async function figure(
  engine: Engine,
  panels: Readonly<Record<string, TintypeDocument>>,
  panelWidth: number = PANEL_WIDTH,
): Promise<Buffer> {
  const layers = [];
  let [left, height] = [GAP, 0];
  for (const [caption, document] of Object.entries(panels)) {
    const { data, ...size } = await engine.render(document);
    height ||= Math.round((panelWidth * size.height) / size.width);
    const width = Math.round((height * size.width) / size.height);
    const raw = { width: size.width, height: size.height, channels: 4 } as const;
    const input = await sharp(data, { raw }).resize(width, height).png().toBuffer();
    const text = { text: `<span color="#ddd">${caption}</span>`, font: 'sans 13', rgba: true };
    layers.push({ input, left, top: GAP }, { input: { text }, left, top: height + 2 * GAP });
    left += width + GAP;
  }
  const create = {
    width: left,
    height: GAP + height + CAPTION_HEIGHT,
    channels: 3,
    background: '#222',
  } as const;
  return sharp({ create }).composite(layers).png().toBuffer();
}
