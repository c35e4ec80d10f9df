import { beforeEach, expect, test } from 'vitest';
import { appendFilter } from '../../../core/editing/edit-adjustments.ts';
import { atTime } from '../../../core/graph/clock.ts';
import { mainChain } from '../../../core/editing/edit-chain.ts';
import { photoDocument } from '../../../core/graph/recipe.ts';
import { findLook } from '../../../core/looks/index.ts';
import { commitEdit, replaceHistory, travelHistory } from '../photos/editing.ts';
import {
  addFile,
  currentPhoto,
  showPhoto,
  updateCurrentPhoto,
  usePhotos,
} from '../photos/store.ts';
import { offerLook, offerPreset, setStrength, tryOffer } from './applying.ts';

const [VIVID, GOLDEN] = ['vivid', 'golden-hour'].map(findLook).map(offerLook);

function open(path: string): string {
  const info = { width: 400, height: 300 };
  const id = addFile({ name: path, path, info, document: photoDocument(path), missing: [] });
  showPhoto(id);
  return id;
}

const photo = () => currentPhoto()!;
const mixes = () => mainChain(photo().document).filter(({ type }) => type === 'mix');
const looks = () => mixes().map(({ label, params }) => [label, params?.['opacity'] ?? 1]);
const steps = () =>
  [...photo().history.past.slice(1), photo().history.present].map(({ label }) => label);

beforeEach(() => {
  usePhotos.setState(usePhotos.getInitialState(), true);
  open('/clip.mov');
});

test.each(
  Object.entries({
    'stepping a clip'() {
      updateCurrentPhoto(({ document }) => ({ document: atTime(document, 2) }));
      replaceHistory(photo().id, photo().history);
    },
    'trying a look on another photo'() {
      const { id } = photo();
      open('/other.jpg');
      tryOffer(VIVID);
      showPhoto(id);
    },
    'an edit that is undone'() {
      commitEdit('Add Grain', (document) => appendFilter(document, 'grain'));
      travelHistory(-1);
    },
    'a change of strength': () => setStrength(mixes()[0], 0),
  }),
)('after %s, the next look takes the place of the last', (_, meanwhile) => {
  tryOffer(VIVID);
  meanwhile();
  tryOffer(GOLDEN);
  expect(looks()).toEqual([['Golden hour', 1]]);
  expect(steps()).toEqual(['Look “Golden hour”']);
});

test('after another edit a look stays, and its strength is a step of its own', () => {
  tryOffer(VIVID);
  commitEdit('Add Grain', (document) => appendFilter(document, 'grain'));
  setStrength(mixes()[0], 0.4);
  tryOffer(GOLDEN);
  expect(looks()).toEqual([
    ['Vivid', 0.4],
    ['Golden hour', 1],
  ]);
  expect(steps()).toEqual([
    'Look “Vivid”',
    'Add Grain',
    'Vivid: Strength 40%',
    'Look “Golden hour”',
  ]);
});

test('a preset on trial goes from full strength to none and back without losing the earlier edits', () => {
  const preset = offerPreset({ id: 'p', name: 'Mine', document: findLook('vivid').document });
  const hasGrain = () => photo().document.nodes.some(({ type }) => type === 'grain');
  commitEdit('Add Grain', (document) => appendFilter(document, 'grain'));
  const kept = [1, 0, 1, 0.5].map((strength) => {
    tryOffer(preset, strength);
    return hasGrain();
  });
  expect(kept).toEqual([false, true, false, true]);
  expect(steps()).toEqual(['Add Grain', 'Preset “Mine” 50%']);
});
