import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import { dealLanes, resolveLanes } from '../../src/review/lanes.ts';

const namesOf = (settings) => resolveLanes(settings).map(({ name }) => name);

test('the default lanes are four, and any of your own', () => {
  expect(namesOf({ custom_lanes: { i18n: 'Untranslated text.' } })).toEqual([
    'null-safety',
    'type-safety',
    'error-handling',
    'contracts',
    'i18n',
  ]);
});

test('lanes are named loosely and once, and a custom one replaces its namesake', () => {
  expect(namesOf({ lanes: ['Null_Safety', 'null-safety', 'logic'] })).toEqual(['null-safety', 'logic']);
  expect(resolveLanes({ lanes: ['style'], custom_lanes: { style: 'Ours.' } })).toEqual([
    { name: 'style', focus: 'Ours.' },
  ]);
  expect(() => resolveLanes({ lanes: ['constructor'] })).toThrow(/no lane "constructor".*security.*custom_lanes/);
});

test('every lane gets an agent and every agent a lane, in as few sessions as that takes', () => {
  const count = fc.integer({ min: 1, max: 9 });
  const upTo = (length) => Array.from({ length }, (_, index) => index);
  const covers = fc.property(count, count, (lanes, agents) => {
    const dealt = dealLanes(upTo(lanes), upTo(agents));
    expect(new Set(dealt.map(({ lane }) => lane)).size).toBe(lanes);
    expect(new Set(dealt.map(({ agent }) => agent)).size).toBe(agents);
    expect(dealt).toHaveLength(Math.max(lanes, agents));
    expect(dealLanes(upTo(lanes), upTo(agents), true)).toHaveLength(lanes * agents);
  });
  fc.assert(covers, { seed: 5 });
});
