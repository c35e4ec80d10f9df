// Writes docs/filters.md.

import { writeFileSync } from 'node:fs';
import { filterReference, REFERENCE_FILE } from './filter-reference.ts';

writeFileSync(REFERENCE_FILE, await filterReference());
