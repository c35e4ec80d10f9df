import { expect, test } from 'vitest';
import { record, startHistory, travel, type Step } from './history.ts';

const step = (label: string): Step => ({
  label,
  document: { format: 'tintype', version: 1, nodes: [], output: label },
});
const history = ['b', 'c'].map(step).reduce(record, startHistory(step('a')));

test('undoing and redoing returns to the same history', () => {
  expect(travel(history, -2).present.label).toBe('a');
  expect(travel(travel(history, -2), 2)).toEqual(history);
});

test('there is nothing before the first step or after the last', () => {
  expect(travel(history, -3)).toBe(history);
  expect(travel(history, 1)).toBe(history);
});

test('a new step replaces what was undone', () => {
  expect(record(travel(history, -2), step('d'))).toEqual({
    past: [step('a')],
    present: step('d'),
    future: [],
  });
});

test('a step that changes nothing keeps what was undone', () => {
  const undone = travel(history, -1);
  expect(record(undone, step('b'))).toBe(undone);
});
