import { flushSync } from 'react-dom';
import type { GraphNode, TintypeDocument } from '../../../core/document/schema.ts';
import { addAdjustment, withEverydayFilters } from '../../../core/editing/edit-adjustments.ts';
import { movesPicture } from '../../../core/editing/edit-framing.ts';
import { findFilter } from '../../../core/filters/catalogue.ts';
import { HSL_BANDS, type HslBand } from '../../../core/filters/color/selective-hsl.ts';
import type { Parameter } from '../../../core/filters/parameter.ts';
import { freshId } from '../../../core/graph/edit-nodes.ts';
import { labelOf } from '../../../core/graph/graph.ts';
import { photoDocument } from '../../../core/graph/recipe.ts';
import { nameOf } from '../../base/controls/wording.ts';
import type { Searchable } from '../../base/search/search.ts';
import { showView, updateDock } from '../../state/layout.ts';
import { commitEdit, selectNodes } from '../../state/photos/editing.ts';
import { currentPhoto } from '../../state/photos/store.ts';
import { openBand } from '../../state/tools.ts';
import { cardsOf } from '../adjustments/index.ts';
import { focusParameter } from '../parameters/index.ts';

export interface SliderPlace extends Searchable {
  readonly type: string;
  /** Absent for an everyday slider whose adjustment has been removed. */
  readonly node?: string;
  readonly parameter: string;
  readonly band?: HslBand;
}

const EVERYDAY_NODES = withEverydayFilters(photoDocument('')).nodes.slice(1);

function bandOf(type: string, { group = '' }: Parameter): HslBand | undefined {
  return type === 'selective-hsl' && Object.hasOwn(HSL_BANDS, group)
    ? (group as HslBand)
    : undefined;
}

/** Other groups than the bands are wheels, or behind a panel's own tabs, as optional numbers are. */
function slidersOn({ type }: GraphNode, group: string, node?: string): SliderPlace[] {
  return Object.entries(findFilter(type)?.params ?? {}).flatMap(([name, parameter]) => {
    const band = bandOf(type, parameter);
    const isSlider =
      parameter.type === 'number' &&
      parameter.role !== 'opacity' &&
      (band || !parameter.group) &&
      !('optional' in parameter);
    return isSlider ? { title: nameOf(parameter), group, type, node, parameter: name, band } : [];
  });
}

/** Those in the photo's list, and the everyday ones even if it has lost them. Its own come first. */
export function slidersOf(document: TintypeDocument): SliderPlace[] {
  const { cards } = cardsOf(document);
  const listed = cards.flatMap(({ title, nodes }) =>
    nodes.flatMap((node) => (movesPicture(node) ? [] : slidersOn(node, title, node.id))),
  );
  const lost = EVERYDAY_NODES.filter(({ type }) => listed.every((place) => place.type !== type));
  const inner = cards.flatMap(({ title, sideNodes }) =>
    sideNodes
      .filter(({ type }) => type !== 'source')
      .flatMap((node) => slidersOn(node, `${title}: ${labelOf(node)}`, node.id)),
  );
  return [...listed, ...lost.flatMap((node) => slidersOn(node, labelOf(node))), ...inner];
}

/** Brings a slider into view with the focus on it, adding its adjustment if need be. */
export function revealSlider({ type, node, parameter, band }: SliderPlace): void {
  const photo = currentPhoto();
  if (!photo) return;
  const id = node ?? freshId(photo.document, type);
  flushSync(() => {
    if (node === undefined) {
      const label = `Add ${labelOf({ id, type })}`;
      commitEdit(label, (document) => addAdjustment(document, type, photo.info));
    }
    showView('edit');
    updateDock('right', { collapsed: false });
    selectNodes([id]);
    if (band) openBand(id, band);
  });
  focusParameter(id, parameter);
}
