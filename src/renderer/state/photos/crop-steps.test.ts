import { beforeEach, expect, test } from 'vitest';
import { addAdjustment, withEverydayFilters } from '../../../core/editing/edit-adjustments.ts';
import { cropOf, flipped, turned, withCrop } from '../../../core/editing/edit-framing.ts';
import { photoDocument } from '../../../core/graph/recipe.ts';
import { withoutCropSteps } from './crop-steps.ts';
import {
  canUndo,
  commitEdit,
  previewEdit,
  replaceHistory,
  travelHistory,
  type Edit,
} from './editing.ts';
import { record, startHistory, stepsOf } from './history.ts';
import type { Photo } from './photo.ts';
import { currentPhoto, updateCurrentPhoto, usePhotos } from './store.ts';

const adding =
  (type: string): Edit =>
  (document) =>
    addAdjustment(document, type, { width: 4, height: 3 });
const cropping =
  (width: number): Edit =>
  (document) =>
    withCrop(document, { width });
const photo = () => currentPhoto()!;
const openTool = () => updateCurrentPhoto(({ history }) => ({ beforeCrop: history }));
const cancelled = () => withoutCropSteps(photo().history, photo().beforeCrop!);

beforeEach(() => {
  const document = withEverydayFilters(photoDocument('/a.png'));
  const history = startHistory({ label: 'Open', document });
  const only = { id: 'a', document, history, selection: [] } as unknown as Photo;
  usePhotos.setState({ ids: ['a'], photos: new Map([['a', only]]), currentId: 'a' });
  commitEdit('Sepia', adding('sepia'));
});

test('Cancel gives back the history, with the steps that could be redone', () => {
  commitEdit('Grain', adding('grain'));
  travelHistory(-1);
  const before = photo().history;
  openTool();
  commitEdit('Crop', cropping(0.5));
  commitEdit('Rotate', (document) => turned(document, 1));
  expect(cancelled()).toEqual(before);
});

test('Undo stops where the tool was opened, and Cancel follows a jump from there in History', () => {
  openTool();
  expect(canUndo()).toBe(false);
  commitEdit('Crop', cropping(0.5));
  expect(canUndo()).toBe(true);
  travelHistory(-2);
  const jumped = photo().history;
  commitEdit('Crop', cropping(0.4));
  expect(cancelled()).toEqual(jumped);
});

test('an edit made meanwhile stays, under the crop and flip that were there before', () => {
  commitEdit('Crop', cropping(0.8));
  commitEdit('Flip', (document) => flipped(document, 'vertical'));
  const expected = adding('grain')(photo().document);
  openTool();
  commitEdit('Reset', cropping(1));
  commitEdit('Rotate', (document) => turned(document, 1));
  commitEdit('Grain', adding('grain'));
  commitEdit('Flip', (document) => flipped(document, 'vertical'));

  const history = cancelled();
  const labels = stepsOf(history).map(({ label }) => label);
  expect(labels).toEqual(['Open', 'Sepia', 'Crop', 'Flip', 'Grain']);
  expect(new Set(history.present.document.nodes)).toEqual(new Set(expected.nodes));
});

test('a crop that another window makes meanwhile is not cancelled', () => {
  openTool();
  const { history, document } = photo();
  replaceHistory('a', record(history, { label: 'Crop', document: cropping(0.7)(document) }));
  commitEdit('Crop', cropping(0.2));
  expect(cropOf(cancelled().present.document).width).toBe(0.7);
});

test('Undo takes back what is only previewed, and not the step before it', () => {
  const { history } = photo();
  previewEdit(cropping(0.5));
  travelHistory(-1);
  expect(photo()).toMatchObject({ history, document: history.present.document });
});
