import { isInverted } from '../../../../core/editing/edit-brushes.ts';
import { MAX_STROKES } from '../../../../core/filters/mask/strokes.ts';
import { labelOf } from '../../../../core/graph/graph.ts';
import { showError } from '../../../base/controls/toast-store.ts';
import { BRUSH_KINDS } from '../../../state/brush-kinds.ts';
import type { Edit } from '../../../state/photos/editing.ts';
import { setting, tidyFraction } from '../../../state/photos/set-params.ts';
import { currentPhoto } from '../../../state/photos/store.ts';
import { brushOf } from '../../../state/tools.ts';
import { brushedNode } from './commands.ts';

export interface OpenStroke {
  /** Names its undo step. */
  readonly label: string;
  /** Given its whole path so far, in fractions of the picture. */
  readonly through: (points: readonly (readonly number[])[]) => Edit;
}

/** Starts a stroke of the chosen brush, in its other mode if `swapped`, unless it could leave no mark. */
export function startStroke(swapped: boolean): OpenStroke | undefined {
  const [photo, node] = [currentPhoto(), brushedNode()];
  if (!photo || !node) return undefined;
  const strokes = node.params?.['strokes'];
  const before = Array.isArray(strokes) ? strokes : [];
  if (before.length >= MAX_STROKES) {
    showError(`${labelOf(node)} holds at most ${MAX_STROKES} strokes. Add another to go on.`);
    return undefined;
  }
  const { erase = false, ...tip } = brushOf(node.type);
  const erases = erase !== swapped;
  const clears = erases !== isInverted(photo.document, node);
  if (clears && before.length === 0 && !node.inputs?.['over']) return undefined;
  const brush = { ...tip, size: tidyFraction(tip.size), ...(clears && { erase: true }) };
  return {
    label: BRUSH_KINDS[node.type].steps[erases ? 1 : 0],
    through: (points) => setting(node.id, { strokes: [...before, { points, ...brush }] }),
  };
}
