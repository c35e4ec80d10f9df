// node exercise-engine.js ROOT FOLDER [PICTURE...]
// Uses everything that the engine at ROOT loads late, and prints the size of each result as JSON.
// FOLDER holds frame.png, and turned.png, which only OpenCV's features can align with it.

import { join } from 'node:path';
import { pathToFileURL } from 'node:url';

const [root, folder, ...pictures] = process.argv.slice(2);
const load = (path) => import(pathToFileURL(join(root, 'dist', path)).href);

const { Engine } = await load('engine/index.js');
const { ALL_KERNELS } = await load('core/codegen/all-kernels.js');
const { withIncludes } = await load('core/codegen/metal-source.js');
const { readShader } = await load('engine/backends/shader-files.js');
await load('service/index.js');

const engine = await Engine.create({ backend: 'cpu' });
const source = (id, path) => ({ id, type: 'source', params: { path } });
const frame = source('frame', join(folder, 'frame.png'));
const graph = (...nodes) => ({ format: 'tintype', version: 1, nodes, output: nodes.at(-1).id });
const filtered = (type) => graph(frame, { id: 'filter', type, inputs: { image: 'frame' } });
const stack = { id: 'stack', type: 'stack', inputs: { frames: ['frame', 'turned'] } };

const documents = {
  text: filtered('text'),
  faces: filtered('big-eyes'),
  stack: graph(frame, source('turned', join(folder, 'turned.png')), stack),
  ...Object.fromEntries(pictures.map((path) => [path, graph(source('photo', path))])),
};
const widths = {};
for (const [name, document] of Object.entries(documents))
  widths[name] = (await engine.render(document, { scale: 0.25 })).fullSize.width;
const lens = { lens: 'Canon EF 24-105mm f/4L IS USM', focalLength: 24, aperture: 4 };
const profiled = graph(frame, { ...filtered('lens-profile').nodes[1], params: lens });
const { warnings } = await engine.export(profiled, join(folder, 'profiled.png'));
if (warnings.length > 0) throw new Error(warnings.join(' '));
await engine.export(filtered('sharpen'), join(folder, 'out.avif'));
await engine.close();

const shaders = withIncludes(
  ALL_KERNELS.map(({ shader }) => shader),
  readShader,
);
console.log(JSON.stringify({ widths, shaders: shaders.size }));
