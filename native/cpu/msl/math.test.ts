import { it } from 'vitest';
import { expectStatedErrors } from '../../../testing/native/math-errors.ts';
import { useScratchFolder } from '../../../testing/scratch-folder.ts';

const scratch = useScratchFolder();

it('holds each polynomial to its stated error', () => expectStatedErrors(scratch(), ['c++']));
