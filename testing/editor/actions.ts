// Each action checks what it promises. What must always hold is in `invariants.ts`.

import { expect } from 'vitest';
import { STORED_STEPS } from '../../src/core/autosave/stored-history.ts';
import { sameDocument } from '../../src/core/document/same-document.ts';
import type { TintypeDocument } from '../../src/core/document/schema.ts';
import { withEverydayFilters } from '../../src/core/editing/edit-adjustments.ts';
import { cropOf, framingOf, originalOf } from '../../src/core/editing/edit-framing.ts';
import { presetOf } from '../../src/core/editing/preset.ts';
import { findProblems } from '../../src/core/graph/problems.ts';
import { photoDocument, photoPathOf } from '../../src/core/graph/recipe.ts';
import type { History } from '../../src/renderer/state/photos/history.ts';
import type { Photo } from '../../src/renderer/state/photos/photo.ts';
import * as edits from './edits.ts';
import type { Action } from './edits.ts';
import type { User } from './user.ts';

const isCropping = ({ page }: User): boolean => page.useTools.getState().tool?.kind === 'crop';

/** An edit changes nothing or adds one step, which may take the place of a look or preset on trial. */
function oneStep(edit: Action): Action {
  return async (user) => {
    const before = user.photo.history;
    await edit(user);
    await user.editor.settle();
    const { history } = user.photo;
    if (history === before) return;
    const wasOnTrial = /^(Look|Preset) /.test(before.present.label);
    if (wasOnTrial && history.past.length <= before.past.length) {
      expect(history.past).toEqual(
        before.past.slice(0, Math.max(history.past.length, before.past.length - 1)),
      );
    } else expect(history).toMatchObject({ past: [...before.past, before.present], future: [] });
  };
}

function inTurn(...actions: readonly Action[]): Action {
  return async (user) => {
    for (const action of actions) await action(user);
  };
}

function travelling(id: RegExp, stepOf: (history: History) => unknown): Action {
  return async (user) => {
    const { history } = user.photo;
    if (await user.command(id)) expect(user.photo.history.present).toEqual(stepOf(history));
  };
}

const undo = travelling(/^undo$/, ({ past }) => past.at(-1));
const redo = travelling(/^redo$/, ({ future }) => future[0]);

const undoAll: Action = (user) => {
  const { history, document } = user.photo;
  user.note('go to the first step of History, and back');
  user.page.travelHistory(-history.past.length);
  expect(user.photo.document).toEqual((history.past[0] ?? history.present).document);
  user.page.travelHistory(history.past.length);
  expect(user.photo).toMatchObject({ history, document });
};

const interruptDrag: Action = async (user) => {
  const { document, history } = user.photo;
  edits.startDrag(user);
  // A slider that is dragged to where it was has nothing to take back.
  if (sameDocument(user.photo.document, document)) return user.page.endGesture();
  if (user.random() < 0.5) await user.command(/^undo$/);
  else {
    user.note('Escape');
    user.editor.press('Escape');
    expect(user.photo.history).toEqual(history);
  }
  user.page.endGesture();
  expect(user.photo.document).toEqual(document);
  expect(user.photo.history.past).toEqual(history.past);
};

const framesOf = (document: TintypeDocument): unknown[] =>
  framingOf(document).map(({ type, params, bypass }) => ({ type, params, bypass }));

const adjustmentsOf = (document: TintypeDocument): unknown[] =>
  document.nodes
    .filter((node) => !framingOf(document).includes(node))
    .map(({ id, params, bypass }) => ({ id, params, bypass }));

/** Opens the tool, works in it, and leaves by Return or Escape. */
function cropping(meanwhile: readonly Action[]): Action {
  return async (user) => {
    if (isCropping(user)) user.editor.press('Enter');
    await user.command(/^crop$/);
    const opened = user.photo.history;
    for (let left = user.oneOf([0, 1, 3, 6])!; left > 0; left--) {
      await user.oneOf([edits.drag, edits.drag, edits.turn, undo, undo, ...meanwhile])!(user);
      // A cut wire leaves no result to crop, so the canvas shows a node and the tool closes.
      if (user.page.useCanvas.getState().viewedNode !== undefined) return;
    }
    expect(isCropping(user), 'the tool is still open').toBe(true);
    const shown = user.photo.document;
    const key = user.oneOf(['Enter', 'Escape', 'Escape'])!;
    user.note(key);
    user.editor.press(key);
    const { history, document, beforeCrop } = user.photo;
    expect([isCropping(user), beforeCrop]).toEqual([false, undefined]);
    expect(adjustmentsOf(document)).toEqual(adjustmentsOf(shown));
    if (key === 'Enter') {
      expect(cropOf(document)).toEqual(cropOf(shown));
      expect(framingOf(document).findLast(({ type }) => type === 'crop')?.bypass).toBeUndefined();
    } else if (meanwhile.length === 0) expect(history).toEqual(opened);
    else expect(framesOf(document)).toEqual(framesOf(opened.present.document));
  };
}

const leaveToolOpen: Action = (user) => user.command(/^crop$/);

const escape: Action = (user) => {
  const { document } = user.photo;
  user.note('Escape');
  const wasCropping = isCropping(user);
  user.editor.press('Escape');
  if (!wasCropping) expect(user.photo.document).toBe(document);
};

const revert = oneStep(async (user) => {
  const original = withEverydayFilters(photoDocument(photoPathOf(user.photo.saved)!));
  if (await user.command(/^revert-to-original$/)) expect(user.photo.document).toEqual(original);
});

const savePreset: Action = ({ page, photo, diary }) => {
  if (findProblems(photo.document).length > 0) return undefined;
  const name = `Preset ${page.usePresets.getState().presets.length + 1}`;
  diary.push(`save ${name}`);
  return page.addPreset(name, presetOf(photo.document, photo.info));
};

/** Renders what the canvas would, with any tool's way of looking, and what Compare shows. */
const render: Action = async (user) => {
  const { document } = user.photo;
  if (findProblems(document).length > 0) return;
  user.note('render');
  await user.editor.render(user.page.useCanvas.getState().toolView?.derive(document) ?? document);
  await user.editor.render(originalOf(document));
};

function workIn({ path, document, history: { past, present } }: Photo): unknown {
  const steps = [...past, present].slice(-STORED_STEPS).map((step) => [step.label, step.document]);
  return { path, document, steps };
}

const closeAndReopen: Action = async (user) => {
  const { photo } = user;
  await user.command(/^close-photo$/);
  await user.open(photo.path);
  expect(workIn(user.photo)).toEqual(workIn(photo));
};

function surviving(how: 'reload' | 'restart'): Action {
  return async (user) => {
    const [work, shown] = [user.photos.map(workIn), user.photo.path];
    user.note(how);
    await user.editor[how]();
    expect(user.photos.map(workIn)).toEqual(work);
    expect(user.photo.path).toBe(shown);
  };
}

export const restart = surviving('restart');

const WEIGHTS: readonly (readonly [Action, number])[] = [
  [oneStep(edits.drag), 20],
  [oneStep(edits.turn), 6],
  [oneStep(edits.useCard), 14],
  [oneStep(edits.addFilter), 12],
  [oneStep(edits.findMaskOrSlider), 6],
  [oneStep(edits.tryLook), 10],
  [oneStep(edits.tryPreset), 6],
  [oneStep(edits.addLocal), 6],
  [oneStep(edits.addMask), 8],
  [oneStep(edits.joinMask), 16],
  [oneStep(edits.changeMask), 14],
  [inTurn(oneStep(edits.chooseBrush), oneStep(edits.paint)), 14],
  [oneStep(edits.paint), 8],
  [oneStep(edits.wire), 12],
  [oneStep(edits.cutWire), 2],
  [oneStep(edits.addPicture), 4],
  [oneStep(edits.useGraph), 16],
  [oneStep(edits.copyOrPasteEdits), 6],
  [oneStep(edits.takePicker), 4],
  [revert, 2],
  [undo, 24],
  [redo, 10],
  [undoAll, 2],
  [interruptDrag, 6],
  [cropping([]), 8],
  [cropping([edits.tryLook]), 4],
  [leaveToolOpen, 2],
  [escape, 6],
  [savePreset, 2],
  [render, 6],
  [(user) => user.open(user.oneOf(user.pictures)!), 3],
  [(user) => user.command(/^(next|previous)-photo$/), 4],
  [(user) => user.command(/^(save|revert-to-saved)$/), 2],
  [closeAndReopen, 3],
  [surviving('reload'), 1],
  [restart, 1],
];

/** Each as often as its weight. */
export const ACTIONS: readonly Action[] = WEIGHTS.flatMap(([action, weight]) =>
  Array<Action>(weight).fill(action),
);
