import { expect, test } from 'vitest';
import { findProblems } from '../../../core/graph/problems.ts';
import { photoDocument } from '../../../core/graph/recipe.ts';
import { FILTERS, findFilter } from '../../../core/filters/catalogue.ts';
import { valuesOf } from '../../../core/filters/values.ts';
import { SAMPLE_SETTINGS } from './sample-settings.ts';
import { sampleOf } from './tile-document.ts';

test.each(Object.entries(SAMPLE_SETTINGS))(
  '%s accepts the settings of its thumbnail',
  (name, values) => {
    expect(valuesOf(findFilter(name)!, values)).toMatchObject(values);
  },
);

test.each(FILTERS.filter(({ exemptions }) => !exemptions?.['runs-on-a-picture']))(
  'the thumbnail of $name is a sound document, on a photo of any size',
  (filter) => {
    for (const width of [1, 4000, 32768]) {
      const entry = { filter, template: { type: filter.name } };
      const sample = sampleOf(photoDocument('photo'), entry, { width, height: width });
      expect(findProblems(sample)).toEqual([]);
    }
  },
);
