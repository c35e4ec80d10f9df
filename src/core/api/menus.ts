import { z } from 'zod';

const itemSchema = z.strictObject({
  /** The command that choosing it runs. */
  id: z.string(),
  title: z.string(),
  /** The title is a file's name, and is never restyled. */
  isName: z.boolean().optional(),
  /** Written as Electron writes accelerators. */
  shortcut: z.string().optional(),
  enabled: z.boolean(),
  /** Absent unless the command is a switch. */
  checked: z.boolean().optional(),
  /** It needs nothing to be open, and so is still offered once the window has closed. */
  standalone: z.boolean(),
});

/** Lines are drawn between groups. */
const submenuSchema = z.strictObject({ title: z.string(), groups: z.array(z.array(itemSchema)) });

export const menuSchema = z.strictObject({
  title: z.string(),
  groups: z.array(z.array(z.union([itemSchema, submenuSchema]))),
});

export type MenuItemModel = z.infer<typeof itemSchema>;
export type SubmenuModel = z.infer<typeof submenuSchema>;
export type MenuModel = z.infer<typeof menuSchema>;
