import { z } from 'zod';
import { exempt, openedPath } from './access.ts';
import { menuSchema } from './menus.ts';
import { takes } from './method.ts';

const menuBarSchema = z.strictObject({
  menus: z.array(menuSchema),
  /** A text field has the keyboard, so Undo and Redo are its own. */
  typing: z.boolean(),
});

export type MenuBar = z.infer<typeof menuBarSchema>;

/** What the page tells the system. The web host has no desktop to tell, and does nothing. */
export const desktopMethods = {
  'desktop.showMenus': takes(exempt(menuBarSchema, 'It is only shown.')).returns<void>(),
  /** The open file that the window stands for, which joins the system's recent documents. */
  'desktop.showFile': takes(z.strictObject({ path: openedPath.optional() })).returns<void>(),
  'desktop.clearRecent': takes(z.undefined()).returns<void>(),
};
