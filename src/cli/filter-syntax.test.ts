import { resolve } from 'node:path';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { FILTERS } from '../core/filters/catalogue.ts';
import { formatDefault, parseFilter } from './filter-syntax.ts';
import { UsageError } from './usage-error.ts';

test.each(FILTERS)('every parameter of $name can be given in both forms', ({ name, params }) => {
  const defaults = Object.entries(params).map(
    ([key, parameter]) => [key, parameter.default] as const,
  );
  const pairs = Object.entries(params).map(
    ([key, parameter]) => `${key}=${formatDefault(parameter)}`,
  );
  const expected = Object.fromEntries(defaults);
  expect(parseFilter(`${name}:${pairs.join(',')}`).params).toEqual(expected);
  expect(parseFilter(`${name}:${JSON.stringify(expected)}`).params).toEqual(expected);
});

test('any number is read as it prints', () => {
  fc.assert(
    fc.property(
      fc.double({ noNaN: true, noDefaultInfinity: true }),
      (ev) => parseFilter(`exposure:ev=${ev}`).params['ev'] === ev,
    ),
    { seed: 1 },
  );
});

test.each([
  'variable-blur:mask=@a, b: c=d.png,radius=3',
  'variable-blur: radius = +3, mask=@a, b: c=d.png',
  'variable-blur:{"radius": 3, "mask": "@a, b: c=d.png"}',
])('%s names a file with punctuation in it', (text) => {
  expect(parseFilter(text)).toMatchObject({
    params: { radius: 3 },
    files: { mask: resolve('a, b: c=d.png') },
  });
});

test.each([
  ['exposrue', 'did you mean "exposure"?'],
  ['gaussian', 'did you mean "gaussian-blur"?'],
  ['zzz', '"tintype filters" lists them'],
  ['selective-hsl:redhue=3', 'did you mean "redHue"?'],
  ['exposure:constructor=1', 'no parameter "constructor"'],
  ['exposure:0.5', 'takes param=value'],
  ['exposure:ev=', 'must be a number'],
  ['exposure:ev=0,5', 'must be a number, not "0,5"'],
  ['exposure:ev=1,ev=2', 'twice'],
  ['exposure:{ev:1}', 'not valid JSON'],
  ['radial-mask:center=0.5', 'a point such as'],
  ['variable-blur:mask=depth.png', 'mask=@file.png'],
])('%s is wrong usage: %s', (text, message) => {
  expect(() => parseFilter(text)).toThrow(UsageError);
  expect(() => parseFilter(text)).toThrow(message);
});
