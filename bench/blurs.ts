// Blurs of 1080p linear RGB floats, from one array to another, with nothing cached.

import sharp from 'sharp';
import { IDENTITY } from '../src/core/color/matrix.ts';
import type { TintypeDocument } from '../src/core/document/schema.ts';
import { chooseBackend } from '../src/engine/backends/choose.ts';
import { RenderQueue } from '../src/engine/render/render-queue.ts';
import { Resolver } from '../src/engine/resources/resolver.ts';
import { decode, encode } from '../testing/raster.ts';
import { ms, times, type Finding, type Workbench } from './benchmark.ts';
import { blurByImageMagick, startOpenCv, type OpenCv } from './blur-peers.ts';
import { documentOf } from './edits.ts';
import { FULL_HD, fullHdPhoto } from './full-hd.ts';
import { race } from './timing.ts';

/** Its result lasts until the next call. */
type Render = (document: TintypeDocument) => Promise<Float32Array>;

const ROUNDS = { rounds: 11, warmUp: 2 };

/** With how many times as fast as OpenCV each should be. */
const EVEN_BLURS = [
  ['gaussian', 'sigma', 2, 1],
  ['gaussian', 'sigma', 20, 10],
  ['gaussian', 'sigma', 100, 75],
  ['box', 'radius', 10],
  ['box', 'radius', 100],
] as const;

function rendererOf(queue: RenderQueue, data: Float32Array): Render {
  const pixels = { ...FULL_HD, depth: 32, data, color: { toWorking: IDENTITY } } as const;
  const standIns = new Map([['photo', { key: 'photo', pixels }]]);
  const encoding = { profile: 'srgb', depth: 32, alpha: 'if-needed' } as const;
  const [resolver, into] = [new Resolver(queue), new Float32Array(data.length)];
  return async (document) => {
    const { lowered } = await resolver.lower(document, { standIns });
    await queue.render(lowered, { label: 'Blur', encoding, into });
    return into;
  };
}

const MASK = documentOf('photo', [['radial-mask', { inner: 200, outer: 800 }]]);

/** A filter with that mask on one of its sockets. */
function masked(type: string, socket: string, params: Record<string, unknown>): TintypeDocument {
  const blur = { id: type, type, params, inputs: { image: 'photo', [socket]: MASK.output } };
  return { ...MASK, nodes: [...MASK.nodes, blur], output: type };
}

const variable = (radius: number, shape = 'gaussian'): TintypeDocument =>
  masked('variable-blur', 'mask', { radius, shape });

/** In 8-bit steps of encoded colour. */
function differences(ours: Float32Array, theirs: Float32Array): Float32Array {
  return ours.map((value, at) => 255 * Math.abs(encode(value) - encode(theirs[at] ?? NaN)));
}

async function evenBlurs(render: Render, peer: OpenCv | undefined): Promise<Finding[]> {
  const findings: Finding[] = [];
  for (const [shape, name, size, goal] of EVEN_BLURS) {
    const work = `1080p float, ${shape} blur, ${name} ${size}`;
    const ours = (): Promise<Float32Array> =>
      render(documentOf('photo', [[`${shape}-blur`, { [name]: size }]]));
    if (!peer) {
      const time = await race({ ours }, ROUNDS);
      findings.push({ work, measured: `${ms(time.ours)}; OpenCV SKIPPED: Python has no cv2` });
      continue;
    }
    const time = await race({ ours, theirs: () => peer.blur(shape, size) }, ROUNDS);
    if (!differences(await ours(), await peer.result()).every((steps) => steps < 1))
      throw new Error(`${work}: Tintype and OpenCV differ by an 8-bit step.`);
    findings.push({
      work,
      measured: `${ms(time.ours)}; OpenCV ${ms(time.theirs)}; ${times(time.theirs / time.ours)} as fast`,
      ...(goal && { target: `at least ${goal}×`, met: time.theirs >= goal * time.ours }),
    });
  }
  return findings;
}

async function maskedBlurs(render: Render): Promise<Finding[]> {
  const gaussian = documentOf('photo', [['gaussian-blur', { sigma: 20 }]]);
  const lens = (radius: number): TintypeDocument => masked('lens-blur', 'depth', { radius });
  const pairs = [
    ['variable blur, radius 30 against a Gaussian of sigma 20', variable(30), gaussian, 2],
    ['variable blur, radius 200 against 20', variable(200), variable(20), 1.5],
    ['variable box, radius 200 against 20', variable(200, 'box'), variable(20, 'box'), 1.5],
    ['lens blur with depth, radius 200 against 30', lens(200), lens(30)],
  ] as const;
  const findings: Finding[] = [];
  for (const [work, first, second, most] of pairs) {
    const time = await race({ first: () => render(first), second: () => render(second) }, ROUNDS);
    findings.push({
      work: `1080p float, ${work}`,
      measured: `${ms(time.first)} against ${ms(time.second)}; ${times(time.first / time.second)}`,
      ...(most && { target: `at most ${most}×`, met: time.first <= most * time.second }),
    });
  }
  return findings;
}

async function againstImageMagick(
  render: Render,
  picture: Float32Array,
  scratch: string,
): Promise<Finding> {
  const work = '1080p float, variable blur, radius 30 against ImageMagick’s -compose blur';
  if (!process.env['TINTYPE_BENCH_SLOW'])
    return { work, measured: 'SKIPPED: it takes a minute, so set TINTYPE_BENCH_SLOW=1' };
  const mask = (await render(MASK)).map(encode);
  const peer = blurByImageMagick(picture, mask, 15, scratch);
  if (!peer) return { work, measured: 'SKIPPED: ImageMagick is not installed' };
  const { ours } = await race({ ours: () => render(variable(30)) }, ROUNDS);
  // It cuts its Gaussians short, so the two agree only on the whole.
  const apart = differences(await render(variable(30)), peer.result);
  const mean = apart.reduce((sum, steps) => sum + steps) / apart.length;
  if (!(mean < 1)) throw new Error(`${work}: they differ by ${mean} 8-bit steps on average.`);
  return {
    work,
    measured: `${ms(ours)}; ImageMagick ${ms(peer.milliseconds)}; ${times(peer.milliseconds / ours)} as fast`,
  };
}

export async function blurs(workbench: Workbench): Promise<Finding[]> {
  const { backends, scratch } = workbench;
  const codes = await sharp(await fullHdPhoto(workbench))
    .raw()
    .toBuffer();
  const picture = Float32Array.from(codes, (code) => decode(code / 255));
  const openCv = startOpenCv(picture, scratch);
  const findings: Finding[] = [];
  try {
    for (const backend of backends) {
      const queue = new RenderQueue(await chooseBackend(backend), 2 ** 30);
      const render = rendererOf(queue, picture);
      const own = [...(await evenBlurs(render, openCv)), ...(await maskedBlurs(render))];
      if (backend === 'cpu') own.push(await againstImageMagick(render, picture, scratch));
      for (const each of own) findings.push({ ...each, work: `${each.work} (${backend})` });
      await queue.clear();
    }
  } finally {
    openCv?.close();
  }
  return findings;
}
