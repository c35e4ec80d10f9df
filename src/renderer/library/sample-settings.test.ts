import { expect, test } from 'vitest';
import { findFilter } from '../../core/filters/catalogue.ts';
import { valuesOf } from '../../core/filters/values.ts';
import { SAMPLE_SETTINGS } from './sample-settings.ts';

test.each(Object.entries(SAMPLE_SETTINGS))(
  '%s accepts the settings of its thumbnail',
  (name, values) => {
    expect(valuesOf(findFilter(name)!, values)).toMatchObject(values);
  },
);
