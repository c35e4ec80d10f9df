import { beforeEach, expect, test } from 'vitest';
import type { OpenedFile } from '../../../core/api/files.ts';
import { appendFilter } from '../../../core/editing/edit-adjustments.ts';
import { updateNodes, withParams } from '../../../core/graph/edit-nodes.ts';
import {
  commitEdit,
  isMidGesture,
  previewEdit,
  selectNodes,
  travelHistory,
  type Edit,
} from './editing.ts';
import { addFile, currentPhoto, showNeighbor, showPhoto, usePhotos } from './store.ts';

function open(path: string) {
  const file: OpenedFile = {
    name: path,
    path,
    info: {
      width: 4,
      height: 3,
      format: 'png',
      depth: 8,
      hasAlpha: false,
      colorSpace: 'sRGB',
      profile: 'srgb',
      warnings: [],
    },
    document: {
      format: 'tintype',
      version: 1,
      nodes: [{ id: 'photo', type: 'source', params: { path } }],
      output: 'photo',
    },
  };
  showPhoto(addFile(file));
}

const expose =
  (ev: number): Edit =>
  (document) =>
    updateNodes(document, ['exposure'], (node) => withParams(node, { ev }));
const photo = () => currentPhoto()!;

beforeEach(() => {
  usePhotos.setState(usePhotos.getInitialState(), true);
  open('a.png');
});

test('undo takes back an edit while a clip’s playhead is moving', () => {
  const before = photo().document;
  commitEdit('Exposure', expose(1));
  previewEdit((document) => ({ ...document, time: 2 }));
  travelHistory(-1);
  expect(photo().document).toEqual({ ...before, time: 2 });
});

test('a whole drag is one step', () => {
  const before = photo().document;
  for (const ev of [0.1, 0.2]) previewEdit(expose(ev));
  expect(isMidGesture(photo())).toBe(true);
  commitEdit('Exposure +0.30', expose(0.3));
  expect(isMidGesture(photo())).toBe(false);
  travelHistory(-1);
  expect(photo().document).toBe(before);
});

test('a drag that ends where it began is no step', () => {
  previewEdit(expose(1));
  commitEdit('Exposure 0.00', expose(0));
  expect(photo().history.past).toEqual([]);
  expect(isMidGesture(photo())).toBe(false);
});

test('each photo has a history of its own, which opening it again keeps', () => {
  commitEdit('Exposure +1.00', expose(1));
  open('b.png');
  expect(photo().history.past).toEqual([]);
  open('a.png');
  expect(photo().history.present.label).toBe('Exposure +1.00');
  showNeighbor(-1);
  expect(photo().name).toBe('b.png');
});

test('a node that undo takes away leaves the selection', () => {
  commitEdit('Add Sharpen', (document) => appendFilter(document, 'sharpen'));
  selectNodes(['exposure', 'sharpen']);
  travelHistory(-1);
  expect(photo().selection).toEqual(['exposure']);
});
