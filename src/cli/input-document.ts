import { basename, resolve } from 'node:path';
import { atTime } from '../core/graph/clock.ts';
import { findProblems } from '../core/graph/problems.ts';
import { applyRecipe, isPathlessSource, photoDocument } from '../core/graph/recipe.ts';
import type { TintypeDocument } from '../core/document/schema.ts';
import { suitedToPhoto } from '../core/editing/raw-steps.ts';
import { TintypeError } from '../core/errors.ts';
import { isDocumentName } from '../core/file-names.ts';
import { readDocument } from '../engine/files/document-file.ts';
import type { Engine } from '../engine/index.ts';
import { appendFilters } from './filter-chain.ts';
import { parseFilter, type FilterStep } from './filter-syntax.ts';
import type { EditFlags } from './options.ts';
import { readRecipe } from './read-recipe.ts';
import { UsageError } from './usage-error.ts';

type InputFlags = EditFlags & { readonly takesPreset?: boolean };

/** The graph that a command line stands for: its input, then its recipe, then its filters. */
export async function inputDocument(
  engine: Engine,
  input: string,
  flags: InputFlags,
): Promise<TintypeDocument> {
  const document = await editedInput(engine, input, flags);
  return flags.time === undefined ? document : atTime(document, flags.time);
}

async function editedInput(
  engine: Engine,
  input: string,
  { recipe, filter = [], takesPreset = false }: InputFlags,
): Promise<TintypeDocument> {
  const steps = checkedSteps(filter);
  if (isDocumentName(input)) {
    if (recipe !== undefined)
      throw new UsageError(
        `--recipe applies to a picture, and "${basename(input)}" is a document.`,
      );
    return appendFilters(await readProject(input, takesPreset), steps);
  }

  const photo = resolve(input);
  if (recipe === undefined) return appendFilters(photoDocument(photo), steps);
  const edits = checked(recipe, await readRecipe(recipe));
  return appendFilters(
    suitedToPhoto(applyRecipe(edits, photo, await engine.describe(photo))),
    steps,
  );
}

/** The recipe and the filters by themselves, so that a batch meets their faults once. */
export async function sharedEdits({ recipe, filter = [] }: EditFlags): Promise<TintypeDocument[]> {
  const filters = appendFilters(photoDocument(''), checkedSteps(filter));
  return recipe === undefined ? [filters] : [checked(recipe, await readRecipe(recipe)), filters];
}

/** Tried on a stand-in photo, so that their faults show before any file is read, and as usage. */
function checkedSteps(filters: readonly string[]): FilterStep[] {
  const steps = filters.map(parseFilter);
  const [problem] = findProblems(appendFilters(photoDocument('photo'), steps));
  if (problem) throw new UsageError(problem.message);
  return steps;
}

async function readProject(path: string, takesPreset: boolean): Promise<TintypeDocument> {
  const document = checked(path, await readDocument(path));
  if (takesPreset || !document.nodes.some(isPathlessSource)) return document;
  throw new TintypeError(
    `"${basename(path)}" is a preset with no photo; give it to --recipe instead.`,
  );
}

function checked(path: string, document: TintypeDocument): TintypeDocument {
  const [problem] = findProblems(document);
  if (problem) throw new TintypeError(`${basename(path)}: ${problem.message}`);
  return document;
}
