// What a restless user might do next. An action whose control is absent or covered does nothing.

import type { Locator, Page } from '@playwright/test';
import { stageOf } from './canvas.ts';
import { graphOf } from './graph.ts';
import { framesOf } from './saving.ts';

type Random = () => number;
type Action = (page: Page, random: Random) => Promise<unknown>;

const oneOf = <Item>(items: readonly Item[], random: Random): Item =>
  items[Math.floor(random() * items.length)]!;

/** These need a file, a camera or another program, or leave the canvas showing something else. */
const AVOIDED = /…|file|locate|camera|folder|finder|view|depth map|copy/i;

/** A place on one of the matches, after scrolling to it. */
async function spotOn(matches: Locator, random: Random): Promise<[number, number] | undefined> {
  const args = { which: random(), across: 0.1 + 0.8 * random(), avoided: AVOIDED.source };
  return matches.evaluateAll((elements, { which, across, avoided }) => {
    const nameOf = (each: Element) => each.getAttribute('aria-label') ?? each.textContent ?? '';
    const allowed = elements.filter((each) => !new RegExp(avoided, 'i').test(nameOf(each)));
    const element = allowed[Math.floor(which * allowed.length)];
    element?.scrollIntoView({ block: 'nearest', inline: 'nearest' });
    const box = element?.getBoundingClientRect();
    if (!box) return undefined;
    const spot: [number, number] = [box.x + across * box.width, box.y + box.height / 2];
    return element?.contains(document.elementFromPoint(...spot)) ? spot : undefined;
  }, args);
}

const click =
  (find: (page: Page) => Locator): Action =>
  async (page, random) => {
    const spot = await spotOn(find(page), random);
    if (spot) await page.mouse.click(...spot);
    const item = await spotOn(page.locator('[role^=menuitem]'), random);
    if (item) await page.mouse.click(...item);
    if (await page.locator('[role=menu], [role=dialog]').count())
      await page.keyboard.press('Escape');
  };

const drag =
  (find: (page: Page) => Locator): Action =>
  async (page, random) => {
    const spot = await spotOn(find(page), random);
    const [right, down] = [160 * random() - 80, 100 * random() - 50];
    if (!spot) return;
    await page.mouse.move(...spot);
    await page.mouse.down();
    await page.mouse.move(spot[0] + right, spot[1] + down, { steps: 3 });
    await page.mouse.up();
  };

const press =
  (...keys: readonly string[]): Action =>
  (page, random) =>
    page.keyboard.press(oneOf(keys, random).replace('⌘', 'ControlOrMeta+'));

const within = (panel: string, selector: string) => (page: Page) =>
  page.locator(`section[aria-label="${panel}"] :is(${selector}):visible`);

async function captureFrame(page: Page): Promise<void> {
  await page.keyboard.press('Shift+ControlOrMeta+F');
  await page.getByRole('radio', { name: 'Inspect', checked: true }).waitFor();
  await page.getByRole('radio', { name: 'Edit', exact: true }).click();
}

const ACTIONS: readonly (readonly [name: string, weight: number, action: Action])[] = [
  ['drag a slider', 20, drag(within('Right panel', '[role=slider]'))],
  ['use a control', 18, click(within('Right panel', 'button:enabled'))],
  [
    'use the library',
    12,
    click(within('Left panel', 'button[aria-description], h2 button[aria-expanded=false]')),
  ],
  ['drag on the photo', 8, drag(stageOf)],
  ['drag a node', 4, drag((page) => graphOf(page).locator('figure'))],
  ['pick a photo', 6, click(framesOf)],
  ['go to the next photo', 6, press('⌘]')],
  ['undo or redo', 10, press('⌘Z', '⌘Z', 'Shift+⌘Z')],
  ['zoom', 5, press('⌘0', '⌘1', '⌘=', '⌘-')],
  ['use a tool', 7, press('r', 't', 'w', 'o', 'Enter', 'Escape', '\\')],
  ['copy or paste edits', 3, press('Alt+⌘C', 'Alt+⌘V')],
  ['capture a frame', 1, captureFrame],
];

/** Does one, and gives its name. */
export async function actAtRandom(page: Page, random: Random): Promise<string> {
  const [name, , action] = oneOf(
    ACTIONS.flatMap((each) => Array(each[1]).fill(each)),
    random,
  );
  await action(page, random);
  return name;
}
