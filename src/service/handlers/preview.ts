import { BACKGROUND_LANES } from '../../core/api/preview.ts';
import { longEdgeOf, sameSize, scaledSize } from '../../core/geometry.ts';
import { bytesOf } from '../../core/pixels.ts';
import type { Frame, RenderOptions } from '../../engine/index.ts';
import type { Context, Handlers } from '../context.ts';
import { hdrHistogramOf, histogramOf } from '../previews/histogram.ts';
import { LatestWins } from '../previews/latest-wins.ts';

/** In pixels: enough for a smooth histogram, at a small share of a frame's cost. */
const HISTOGRAM_LONG_EDGE = 256;

export function previewHandlers({ canvas, engine, jobs }: Context): Handlers<'preview'> {
  const lanes = new LatestWins();
  engine.expectPreviews();

  return {
    'preview.render'({
      document,
      lane,
      dragging,
      histogram,
      marksHdr,
      output,
      profile,
      scale,
      region,
    }) {
      const asked = performance.now();
      const priority = BACKGROUND_LANES.includes(lane) ? 'background' : 'interactive';
      const motion = dragging ? 'dragging' : 'resting';
      const view: RenderOptions = {
        output,
        profile,
        priority,
        lenient: true,
        atOnce: true,
        canvas: lane === 'canvas' ? motion : undefined,
      };

      return lanes.run(lane, async () => {
        const render = (capturing: RenderOptions = {}): Promise<Frame> =>
          engine.render(document, { ...view, scale, region, marksHdr, ...capturing });
        const frame = await (lane === 'canvas' ? canvas.pass(render) : render());
        const preview = {
          pixels: bytesOf(frame.data) as Uint8Array<ArrayBuffer>,
          region: frame.region,
          fullSize: frame.fullSize,
          milliseconds: frame.milliseconds,
          notices: frame.notices,
          waited: frame.began - asked,
        };
        if (!histogram) return preview;

        if (!document.hdr && sameSize(frame, scaledSize(frame.fullSize, scale ?? 1))) {
          return { ...preview, histogram: histogramOf(frame, HISTOGRAM_LONG_EDGE) };
        }
        const small = Math.min(1, HISTOGRAM_LONG_EDGE / longEdgeOf(frame.fullSize));
        const whole = await engine.render(document, { ...view, scale: small });
        const standard = histogramOf(whole, HISTOGRAM_LONG_EDGE);
        if (!document.hdr) return { ...preview, histogram: standard };
        const light = await engine.render(document, { ...view, scale: small, depth: 32 });
        return { ...preview, histogram: { ...standard, hdr: hdrHistogramOf(light) } };
      });
    },

    'preview.prepare': ({ job, document, node, draft }) =>
      jobs.run(job, (controls) => engine.prepare(document, node, { draft, ...controls })),
  };
}
