import type { Finding, RubricResult } from '../record/schema.ts';
import { DIMENSIONS, type Dimension } from '../record/vocabulary.ts';
import type { Hit, Rule } from './rule.ts';

const GROSS_POINTS = 30;
/** However often a rule warns, it costs at most this many times its first warning, and never a gross fault's worth. */
const MOST_REPEATS = 2.5;
const MOST_WARNING_POINTS = 16;
/** Up to these many new lines, a warning costs its full points and a pile has its stated size. */
const SMALL_CHANGE = 60;
const MEDIUM_CHANGE = 500;

export type GradedHit = Hit & Pick<Finding, 'severity'>;
type Weights = Partial<Record<Dimension, number>>;

export function isPile(rule: Rule, hits: readonly Hit[], newLines: number): boolean {
  const amount = hits.reduce((sum, hit) => sum + (hit.amount ?? 1), 0);
  return rule.pile !== undefined && amount >= rule.pile * Math.sqrt(Math.max(1, newLines / MEDIUM_CHANGE));
}

/** Warnings are weighed against the size of the change. Gross faults and blockers are not. */
export function pointsLost(rule: Rule, hits: readonly GradedHit[], newLines: number): number {
  const counted = hits.filter((hit) => hit.severity !== 'note');
  if (counted.length === 0) return 0;
  const repeats = Math.min(MOST_REPEATS, Math.sqrt(counted.length));
  if (counted.some((hit) => hit.gross === true || hit.severity === 'blocker')) {
    return GROSS_POINTS + rule.points * (repeats - 1);
  }
  const dilution = Math.sqrt(Math.max(1, newLines / SMALL_CHANGE));
  return Math.max(1, Math.min(MOST_WARNING_POINTS, rule.points * repeats) / dilution);
}

/** Losses are added, never averaged, so that four clean dimensions cannot hide a bad one. */
export function totalScore(
  losses: readonly { dimension: Dimension; points: number }[],
  weights: Weights = {},
): Pick<RubricResult, 'score' | 'dimensions'> {
  const lostIn = (dimension: Dimension): number =>
    losses.reduce((sum, loss) => sum + (loss.dimension === dimension ? loss.points : 0), 0);
  const unit = typicalWeight(weights);
  const lost = DIMENSIONS.reduce((sum, name) => sum + (lostIn(name) * (weights[name] ?? 1)) / unit, 0);
  const dimensions = Object.fromEntries(DIMENSIONS.map((name) => [name, remaining(lostIn(name))]));
  return { score: remaining(lost), dimensions: dimensions as RubricResult['dimensions'] };
}

/** Weights count relative to their median, so that percentages work as well as factors. */
function typicalWeight(weights: Weights): number {
  const used = DIMENSIONS.map((name) => weights[name] ?? 1).filter((weight) => weight > 0);
  return used.sort((left, right) => left - right)[Math.floor((used.length - 1) / 2)] ?? 1;
}

function remaining(lost: number): number {
  return Math.max(0, Math.round(100 - lost));
}
