import { closest, distance } from 'fastest-levenshtein';

/** A name without what people vary: letter case, and the dashes, underscores or spaces between words. */
export function looseName(name: string): string {
  return name.toLowerCase().replace(/[\s_-]/g, '');
}

export function kebabCase(name: string): string {
  return name.replace(/(?<=[a-z])(?=[A-Z])|[\s_]+/g, '-').toLowerCase();
}

/** The known name that a misspelt one most likely stands for. */
export function nearestName(name: string, known: readonly string[]): string | undefined {
  const typed = looseName(name).slice(0, 100);
  const candidates = known.map(looseName);
  if (candidates.length === 0) return undefined;
  const best = closest(typed, candidates);
  if (distance(typed, best) <= Math.max(1, typed.length / 3)) return known[candidates.indexOf(best)];
  return known[candidates.findIndex((candidate) => isShuffled(typed, candidate) || overlaps(typed, candidate))];
}

function isShuffled(left: string, right: string): boolean {
  return left.split('').sort().join('') === right.split('').sort().join('');
}

function overlaps(typed: string, candidate: string): boolean {
  return typed.length >= 4 && (candidate.includes(typed) || typed.includes(candidate));
}
