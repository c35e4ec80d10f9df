// RAW files in scene light. A made-up camera photographs a real photo, so the truth is known.

import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { TintypeDocument } from '../../src/engine/index.ts';
import { chromaOf, colorDifferences, labOf, perPixel } from '../../testing/measures.ts';
import { pixelAt, type Raster } from '../../testing/raster.ts';
import { exposureOf, LIGHTS, shoot, type Shot } from '../../testing/raw-camera.ts';
import { samplePath } from '../../testing/sample-data.ts';
import { meanOf, quantileOf } from '../../testing/statistics.ts';
import type { Finding } from '../benchmark.ts';
import { documentOf, type Edit } from '../edits.ts';
import { byPeer, figure, type Studio, type Subject } from '../quality.ts';

const SCENE = 'denoise/kodak23.png';

/** Each with a point that should be grey: a wall, two charts' greys and a square. */
const REAL_FILES = [
  ['raw/canon_6d_iso1000_lossy.dng', [0.1, 0.5]],
  ['raw/canon_g2_colorchecker.crw', [0.58, 0.75]],
  ['raw/nikon_d1.nef', [0.55, 0.42]],
  ['formats/raw/canon_kiss_x4_colorchecker.dng', [0.42, 0.77]],
] as const;

/** A patch this small is flat, but evens out noise. */
const SMALL = { scale: 0.125 };

function inFirstProcess({ nodes, ...document }: TintypeDocument): TintypeDocument {
  const marked = nodes.map((node) =>
    node.type === 'source' ? { ...node, params: { ...node.params, process: 1 } } : node,
  );
  return { ...document, nodes: marked };
}

/** The parameters of darktable's exposure module, version 6, in a sidecar. */
function sidecarOf(stops: number): string {
  const params = Buffer.from(Float32Array.of(0, 0, stops, 50, -4, 0).buffer).toString('hex');
  return `<?xml version="1.0" encoding="UTF-8"?>
<x:xmpmeta xmlns:x="adobe:ns:meta/"><rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
<rdf:Description rdf:about="" xmlns:darktable="http://darktable.sf.net/" darktable:xmp_version="5"
 darktable:auto_presets_applied="1" darktable:history_end="1" darktable:iop_order_version="2">
<darktable:history><rdf:Seq><rdf:li darktable:num="0" darktable:operation="exposure"
 darktable:enabled="1" darktable:modversion="6" darktable:params="${params}"
 darktable:multi_name="" darktable:multi_priority="0"/></rdf:Seq></darktable:history>
</rdf:Description></rdf:RDF></x:xmpmeta>`;
}

/** With its exposure module, and none of its curves. */
function byDarktable({ scratch, develop }: Studio, path: string, stops: number): Promise<Raster> {
  const [sidecar, output] = [`${path}${stops}.xmp`, `${path}${stops}.tif`];
  writeFileSync(sidecar, sidecarOf(stops));
  const settings = ['plugins/imageio/format/tiff/bpp=16', 'plugins/darkroom/workflow=none'];
  const folders = ['--configdir', scratch, '--cachedir', scratch, '--library', ':memory:'];
  const core = [...folders, ...settings.flatMap((setting) => ['--conf', setting])];
  execFileSync('darktable-cli', [path, sidecar, output, '--core', ...core], { stdio: 'ignore' });
  return develop(output);
}

type Developer = (path: string, stops: number) => Promise<Raster>;

/** A figure for Tintype, beside the same for its first process and for darktable. */
async function compared(
  studio: Studio,
  work: string,
  atMost: number,
  measure: (develop: Developer) => Promise<number>,
): Promise<Finding> {
  const exposed = (path: string, ev: number) => documentOf(path, [['exposure', { ev }]]);
  const peers = {
    'process 1': await measure((path, ev) => studio.render(inFirstProcess(exposed(path, ev)))),
    darktable: await byPeer('darktable-cli', () =>
      measure((path, ev) => byDarktable(studio, path, ev)),
    ),
  };
  const ours = await measure((path, ev) => studio.render(exposed(path, ev)));
  return figure(work, ours, { atMost, peers });
}

export const subject: Subject = {
  needsSampleData: true,
  async *measure(studio) {
    const { develop, render, scratch } = studio;
    let count = 0;
    const fileOf = (shot: Shot): string => {
      const path = join(scratch, `shot-${++count}.dng`);
      writeFileSync(path, shoot(shot));
      return path;
    };
    const photo = await develop(samplePath(SCENE));
    const { width, height } = photo;
    const colorAt = (x: number, y: number) => pixelAt(photo, x | 0, y | 0).slice(0, 3);
    const scene = { width, height, colorAt };

    for (const stops of [-3, -2, 1, 2]) {
      const [right, wrong] = [fileOf(scene), fileOf({ ...scene, stops })];
      const exposureAt = exposureOf({ ...scene, stops });
      const isUnclipped = (x: number, y: number): boolean =>
        [0, 1, 2].every((channel) => exposureAt(x, y, channel) < 1);
      const work = `Shot at ${stops} stops and put right: mean ΔE of unclipped colours`;
      yield await compared(studio, work, 1.5, async (by) => {
        const differences = colorDifferences(await by(wrong, -stops), await by(right, 0));
        return meanOf(differences.filter((_, at) => isUnclipped(at % width, (at / width) | 0)));
      });
    }

    const glow = (x: number, y: number): number[] =>
      Array<number>(3).fill(16 * 2 ** (-Math.hypot(x - 256, y - 256) / 60));
    for (const light of ['daylight', 'lamp'] as const) {
      const path = fileOf({ width: 512, height: 512, colorAt: glow, light });
      const work = `A white glow 3 stops past clipping, by ${light}, at Exposure −3: most chroma`;
      yield await compared(studio, work, 2, async (by) => {
        const chromas = perPixel(await by(path, -3), (color) => chromaOf(labOf(color)));
        return quantileOf(chromas, 0.999);
      });
    }

    const [right, wrong] = (['lamp', 'daylight'] as const).map((setTo) =>
      fileOf({ ...scene, light: 'lamp', setTo }),
    );
    const byKelvin: Edit[] = [['white-balance', { kelvin: LIGHTS.lamp.kelvin }]];
    // Demosaicing goes by the balance as shot, so a wrong one costs some colour in fine detail.
    for (const scale of [1, 0.25]) {
      const differences = colorDifferences(
        await develop(wrong!, byKelvin, { scale }),
        await develop(right!, [], { scale }),
      );
      const work = `Shot by a lamp on the daylight setting, given its kelvin: mean ΔE at scale ${scale}`;
      yield figure(work, meanOf(differences));
    }

    for (const [name, neutral] of REAL_FILES) {
      const path = samplePath(name);
      const balanced = await develop(path, [['white-balance', { neutral }]], SMALL);
      const at = pixelAt(
        balanced,
        (neutral[0] * balanced.width) | 0,
        (neutral[1] * balanced.height) | 0,
      );
      yield figure(`${name}: chroma at the grey point`, chromaOf(labOf(at)), { atMost: 2 });
      const before = await render(inFirstProcess(documentOf(path, [])), SMALL);
      const differences = colorDifferences(await develop(path, [], SMALL), before);
      yield figure(`${name}: mean ΔE from process 1, unedited`, meanOf(differences), { atMost: 2 });
    }
  },
};
