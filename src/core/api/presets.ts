import { z } from 'zod';
import type { TintypeDocument } from '../document/schema.ts';
import { exempt, readableDocument } from './access.ts';
import { takes } from './method.ts';

export const MAX_PRESET_NAME = 80;

export interface Preset {
  readonly id: string;
  readonly name: string;
  /** Its photo is a source with no path. */
  readonly document: TintypeDocument;
}

const id = exempt(z.string(), 'It must be among those listed.');
const name = exempt(z.string().trim().min(1).max(MAX_PRESET_NAME), 'It is a title.');

/** Each gives the presets as they then are, in name order. To export one, save its document. */
export const presetMethods = {
  'presets.list': takes(z.undefined()).returns<readonly Preset[]>(),
  /** Never replaces one: a name that is taken gains a number. */
  'presets.add': takes(z.strictObject({ name, document: readableDocument })).returns<
    readonly Preset[]
  >(),
  'presets.rename': takes(z.strictObject({ id, name })).returns<readonly Preset[]>(),
  'presets.delete': takes(z.strictObject({ id })).returns<readonly Preset[]>(),
};
