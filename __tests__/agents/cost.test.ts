import { describe, expect, test } from '@jest/globals';
import fc from 'fast-check';
import { costOf, sumCosts, sumTokens } from '../../src/agents/cost.ts';
import { emptyReport, noteUsage, refineUsage } from '../../src/agents/report.ts';

const UNKNOWN = { usd: null, source: 'unknown' };
const SETUP = { name: 'claude (sonnet-4-5)', cli: 'claude', model: 'claude-sonnet-4-5' };

const usage = (input, rest = {}) => ({
  tokens: { input, cacheRead: 0, cacheWrite: 0, output: 0 },
  requests: 1,
  ...rest,
});
function reportOf(usages, fields = {}) {
  const report = { ...emptyReport(), ...fields };
  for (const each of usages) noteUsage(report, each);
  return report;
}
const rate = (input_per_1m) => ({ input_per_1m, output_per_1m: 0 });

describe('list prices', () => {
  test('the long-context rate applies to a long request, not to a long run', async () => {
    const usd = async (usages) => (await costOf(reportOf(usages), SETUP, {})).usd;
    expect(await usd([usage(1e6)])).toBe(6);
    expect(await usd(Array(10).fill(usage(1e5)))).toBe(3);
    expect(await usd([usage(1e6, { requests: 10 })])).toBe(3);
    expect(await usd([usage(1000, { requests: 7 })])).toBe(0.003);
  });

  test.each(['anthropic/claude-sonnet-4-6', 'claude-sonnet-4.6', 'gateway/anthropic/claude-sonnet-4-6'])(
    '%s is known',
    async (model) => {
      expect(await costOf(reportOf([usage(1000, { model })]), SETUP, {})).toEqual({ usd: 0.003, source: 'priced' });
    },
  );

  test.each([
    ['an unknown model', reportOf([usage(1000, { model: 'mystery' })], { reportedUsd: 0 })],
    ['no usage', reportOf([])],
    ['contradictory counts', reportOf([{ tokens: { input: 1, cacheRead: 9, cacheWrite: 0, output: 1 }, requests: 1 }])],
  ])('%s has an unknown cost, not a zero', async (_title, report) => {
    expect(await costOf(report, SETUP, {})).toEqual(UNKNOWN);
  });

  test('with one model of two unknown, the cost is an estimate', async () => {
    const report = reportOf([usage(1000), usage(1000, { model: 'mystery' })]);
    expect(await costOf(report, SETUP, {})).toEqual({ usd: 0.003, source: 'estimated' });
  });
});

describe('settings', () => {
  const report = reportOf([usage(1e6)], { reportedUsd: 99 });

  test.each([
    [{ Claude: rate(1) }, 1],
    [{ claude: rate(1), 'claude-sonnet-4-5': rate(2) }, 2],
    [{ claude: rate(1), 'claude:sonnet-4-5': rate(2) }, 2],
    [{ 'sonnet-4-5': rate(2), 'claude (sonnet-4-5)': rate(3) }, 3],
    [{ claude: rate(0) }, 0],
    [{ codex: rate(1) }, 99],
  ])('pricing %j gives %d', async (pricing, usd) => {
    expect((await costOf(report, SETUP, { pricing })).usd).toBe(usd);
  });

  test('cached tokens are charged once, at their own rate or else at the input rate', async () => {
    const cached = reportOf([{ tokens: { input: 6e6, cacheRead: 3e6, cacheWrite: 2e6, output: 1e6 }, requests: 1 }]);
    const pricing = { claude: { input_per_1m: 10, output_per_1m: 100, cache_read_per_1m: 1 } };
    expect(await costOf(cached, SETUP, { pricing })).toEqual({ usd: 10 + 3 + 20 + 100, source: 'priced' });
  });

  test('cost: false works nothing out', async () => {
    expect(await costOf(report, SETUP, { cost: false })).toEqual(UNKNOWN);
  });
});

test.each([
  [[], UNKNOWN],
  [[UNKNOWN, UNKNOWN], UNKNOWN],
  [
    [
      { usd: 0.1, source: 'reported' },
      { usd: 0.2, source: 'reported' },
    ],
    { usd: 0.3, source: 'reported' },
  ],
  [
    [
      { usd: 1, source: 'reported' },
      { usd: 2, source: 'priced' },
    ],
    { usd: 3, source: 'priced' },
  ],
  [[{ usd: 1, source: 'reported' }, UNKNOWN], { usd: 1, source: 'estimated' }],
])('the sum of %j is %j', (costs, total) => {
  expect(sumCosts(costs)).toEqual(total);
});

test('splitting totals into the logged requests neither adds nor loses a token', () => {
  const request = fc.record({
    model: fc.constantFrom('a', 'b'),
    input: fc.integer({ min: 1, max: 1e6 }),
    loggedAs: fc.constantFrom('same', 'alias', 'missing'),
  });
  fc.assert(
    fc.property(fc.array(request, { minLength: 1 }), (requests) => {
      const inputOf = (model) =>
        requests.filter((each) => each.model === model).reduce((sum, { input }) => sum + input, 0);
      const report = reportOf(['a', 'b'].map((model) => usage(inputOf(model), { model })));
      const logged = requests
        .filter(({ loggedAs }) => loggedAs !== 'missing')
        .map(({ model, input, loggedAs }, index) => [
          index,
          usage(input, { model: loggedAs === 'same' ? model : 'alias' }),
        ]);
      refineUsage(report, new Map(logged));
      expect(sumTokens(report).input).toBe(inputOf('a') + inputOf('b'));
    }),
    { seed: 1 },
  );
});
