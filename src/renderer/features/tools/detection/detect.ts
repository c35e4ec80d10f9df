import type { Result } from '../../../../core/api/index.ts';
import type { GraphNode } from '../../../../core/document/schema.ts';
import { namedCorners } from '../../../../core/filters/geometry/corners.ts';
import type { Point } from '../../../../core/geometry.ts';
import type { ParamValues } from '../../../../core/graph/edit-nodes.ts';
import { mainReferenceOf } from '../../../../core/graph/graph.ts';
import { mapQuad, type Quad } from '../../../../core/perspective.ts';
import type { Face } from '../../../../core/vision.ts';
import { dismissToast, showError, showToast } from '../../../base/controls/toast-store.ts';
import { host } from '../../../base/host/client.ts';
import type { Photo } from '../../../state/photos/photo.ts';
import { tidyFraction } from '../../../state/photos/set-params.ts';

const WORK = { faces: 'Looking for faces…', pages: 'Looking for corners…' };

/** The key of the one toast that says how a search is going. */
export const SEARCH = 'search';

/** Searches the picture that enters a node. Gives nothing if that failed, which the user is told. */
export async function detect<Kind extends keyof typeof WORK>(
  kind: Kind,
  { document }: Photo,
  node: GraphNode,
): Promise<Result<`vision.${Kind}`> | undefined> {
  const output = mainReferenceOf(node) ?? document.output;
  const method: `vision.${keyof typeof WORK}` = `vision.${kind}`;
  showToast({ kind: 'work', message: WORK[kind] }, SEARCH);
  try {
    const found = await host.call(method, { document: { ...document, output } });
    dismissToast(SEARCH);
    return found as Result<`vision.${Kind}`>;
  } catch (error) {
    return void showError(error, SEARCH);
  }
}

function tidyPoint([x, y]: Point): Point {
  return [tidyFraction(x), tidyFraction(y)];
}

export function eyesOf(faces: readonly Face[]): ParamValues {
  return { eyes: faces.map(({ eyes }) => eyes.map(tidyPoint)) };
}

export function cornerValuesOf(page: Quad): ParamValues {
  return namedCorners(mapQuad(page, tidyPoint));
}
