import { TintypeError } from '../../core/errors.ts';
import { updateNodes, withParams } from '../../core/graph/edit-nodes.ts';
import { MAX_FRAMES } from '../../core/stack/settings.ts';
import { stackDocument } from '../../core/graph/stack-document.ts';
import { expandClips } from '../../engine/stack/clip-feed.ts';
import type { Context, Handlers } from '../context.ts';
import { openPaths } from '../opening/open-files.ts';
import { keepNewStack } from '../storage/unsaved-stacks.ts';

/** Of a clip. With more, each change of setting would take minutes. */
const CLIP_FRAMES = 150;

export function stackHandlers(context: Context): Handlers<'stack'> {
  const { engine, host, jobs } = context;

  return {
    async 'stack.create'({ paths, name }) {
      if (paths.length > MAX_FRAMES) {
        throw new TintypeError(`A stack takes at most ${MAX_FRAMES} frames, not ${paths.length}.`);
      }
      const frames = await expandClips(paths, CLIP_FRAMES);
      if (frames.length < 2)
        throw new TintypeError('A stack needs at least two photos, or a clip.');
      const document = stackDocument(frames, { mode: 'auto' });
      return openPaths(context, [await keepNewStack(host, name, document)]);
    },

    'stack.align': ({ job, document, node }) =>
      jobs.run(job, (controls) => engine.alignStack(document, node, controls)),

    'stack.prepare'({ job, document, node, draft }) {
      const merging = updateNodes(document, [node], (stack) => withParams(stack, { solo: 0 }));
      return jobs.run(job, (controls) => engine.prepare(merging, node, { draft, ...controls }));
    },

    'stack.suggest': ({ document, node }) => engine.suggestStack(document, node),
  };
}
