import type { Cost, Tokens } from '../record/schema.ts';
import type { Settings } from '../settings/schema.ts';
import type { Report, Usage } from './clis/types.ts';
import type { AgentSetup } from './types.ts';

type Pricing = NonNullable<Settings['pricing']>;

export const UNKNOWN_COST: Cost = { usd: null, source: 'unknown' };

/** The total, under the weakest source among its parts. With some parts unknown it is `estimated`, and a lower bound. */
export function sumCosts(costs: Cost[]): Cost {
  const known = costs.flatMap(({ usd }) => usd ?? []);
  if (known.length === 0) return UNKNOWN_COST;
  const usd = withoutFloatNoise(sum(known));
  if (known.length < costs.length || costs.some(({ source }) => source === 'estimated')) {
    return { usd, source: 'estimated' };
  }
  return { usd, source: costs.every(({ source }) => source === 'reported') ? 'reported' : 'priced' };
}

/** Undefined when nothing was counted. */
export function sumTokens(report: Report): Tokens | undefined {
  const total = (kind: keyof Tokens): number => sum([...report.usage.values()].map(({ tokens }) => tokens[kind]));
  const tokens = {
    input: total('input'),
    cacheRead: total('cacheRead'),
    cacheWrite: total('cacheWrite'),
    output: total('output'),
  };
  return tokens.input + tokens.output > 0 ? tokens : undefined;
}

/** The user's own prices come first, then the CLI's figure, then list prices. */
export async function costOf(
  report: Report,
  setup: AgentSetup,
  { cost = true, pricing = {} }: Pick<Settings, 'cost' | 'pricing'>,
): Promise<Cost> {
  if (!cost) return UNKNOWN_COST;
  const usages = [...report.usage.values()]
    .filter(({ tokens }) => tokens.input + tokens.output > 0)
    .map((usage) => ({ ...usage, model: usage.model ?? report.model ?? setup.model }));
  const ownPrices = usages.map((usage) => ownPrice(usage, setup, pricing));
  // A CLI says 0 for a model whose price it does not know.
  if (report.reportedUsd && ownPrices.every((usd) => usd === undefined)) {
    return { usd: withoutFloatNoise(report.reportedUsd), source: 'reported' };
  }
  const prices = await Promise.all(usages.map(async (usage, index) => ownPrices[index] ?? (await listPrice(usage))));
  const source = report.usageIsPartial ? 'estimated' : 'priced';
  return sumCosts(prices.map((usd) => (usd === undefined ? UNKNOWN_COST : { usd, source })));
}

function ownPrice({ model, tokens }: Usage, setup: AgentSetup, pricing: Pricing): number | undefined {
  const models = [model, setup.model].flatMap((name) =>
    name === undefined ? [] : [name, withoutProvider(name), name.replace(/^claude-/, '')],
  );
  const byName = new Map(Object.entries(pricing).map(([name, rates]) => [name.toLowerCase(), rates]));
  const mostExactFirst = [
    ...(setup.name === setup.cli ? [] : [setup.name]),
    ...models.flatMap((name) => [`${setup.cli}:${name}`, name]),
    setup.cli,
  ];
  const rates = mostExactFirst.map((name) => byName.get(name.toLowerCase())).find(Boolean);
  if (!rates) return undefined;
  const fresh = Math.max(0, tokens.input - tokens.cacheRead - tokens.cacheWrite);
  const millionths =
    fresh * rates.input_per_1m +
    tokens.cacheRead * (rates.cache_read_per_1m ?? rates.input_per_1m) +
    tokens.cacheWrite * (rates.cache_write_per_1m ?? rates.input_per_1m) +
    tokens.output * rates.output_per_1m;
  return millionths / 1e6;
}

/** Long-context rates apply to a single request, so a total is priced as that many requests of average size. */
async function listPrice({ model, tokens, requests }: Usage): Promise<number | undefined> {
  if (model === undefined) return undefined;
  const { calcPrice } = await import('@pydantic/genai-prices');
  const count = Math.max(1, requests);
  const average = {
    input_tokens: tokens.input / count,
    cache_read_tokens: tokens.cacheRead / count,
    cache_write_tokens: tokens.cacheWrite / count,
    output_tokens: tokens.output / count,
  };
  const [providerId = '', ...rest] = model.split('/');
  const bare = withoutProvider(model);
  try {
    const price =
      (rest.length > 0 ? calcPrice(average, rest.join('/'), { providerId }) : null) ??
      calcPrice(average, bare) ??
      // Copilot writes claude-sonnet-4.6.
      calcPrice(average, bare.replace(/(?<=^claude-.*\d)\.(?=\d)/, '-'));
    return price ? price.total_price * count : undefined;
  } catch {
    // The counts contradict each other, as with more cached tokens than input tokens.
    return undefined;
  }
}

function withoutProvider(model: string): string {
  return model.slice(model.lastIndexOf('/') + 1);
}

function sum(values: number[]): number {
  return values.reduce((total, value) => total + value, 0);
}

function withoutFloatNoise(usd: number): number {
  return Number(usd.toPrecision(10));
}
