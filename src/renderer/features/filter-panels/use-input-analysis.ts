import { useEffect, useState } from 'react';
import { useShallow } from 'zustand/shallow';
import { ancestryOf, mainInputOf } from '../../../core/graph/graph.ts';
import type { GraphNode, TintypeDocument } from '../../../core/document/schema.ts';
import { currentPhoto, useCurrentPhoto } from '../../state/photos/store.ts';

/** Long enough that a drag further up the chain has the engine to itself. */
const REST_MILLISECONDS = 120;

/**
 * Something that the host works out about the picture that enters a node. `ask` gets a document
 * whose output is that picture, again whenever it or the picture changes, so keep it the same.
 */
export function useInputAnalysis<Analysis>(
  node: GraphNode,
  ask: (input: TintypeDocument) => Promise<Analysis>,
): Analysis | undefined {
  const output = mainInputOf(node);
  const [analysis, setAnalysis] = useState<Analysis>();
  const nodes = useCurrentPhoto(
    useShallow(({ document }) => {
      const upstream = ancestryOf(document, output ?? '');
      return document.nodes.filter(({ id }) => upstream.has(id));
    }),
  );

  useEffect(() => {
    const document = currentPhoto()?.document;
    if (!document || !nodes || output === undefined) return undefined;
    let wanted = true;
    const timer = setTimeout(async () => {
      // The canvas renders the same picture, and reports whatever is wrong with it.
      const answer = await ask({ ...document, nodes, output }).catch(() => undefined);
      if (wanted) setAnalysis(answer);
    }, REST_MILLISECONDS);
    return () => {
      wanted = false;
      clearTimeout(timer);
    };
  }, [nodes, output, ask]);

  return analysis;
}
