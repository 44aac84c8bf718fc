import { isDeepStrictEqual } from 'node:util';
import { isRecord } from '../../support/json.ts';

type Combination = Record<string, unknown>;

/** GitHub's own limit. */
const MOST_COMBINATIONS = 256;

/** The combinations of a job's `strategy.matrix`. A job without one has a single, empty combination. */
export function expandMatrix(matrix: unknown): Combination[] {
  const { include, exclude, ...axes } = isRecord(matrix) ? matrix : {};
  const entries = (list: unknown): Combination[] => (Array.isArray(list) ? list.filter(isRecord) : []);
  const agrees = (combination: Combination, entry: Combination, keys = Object.keys(entry)): boolean =>
    keys.every((key) => isDeepStrictEqual(combination[key], entry[key]));

  let product: Combination[] = Object.keys(axes).length === 0 ? [] : [{}];
  for (const [key, values] of Object.entries(axes)) {
    product = product
      .flatMap((combination) => [values].flat().map((value) => ({ ...combination, [key]: value })))
      .slice(0, MOST_COMBINATIONS);
  }
  const original = product.filter((combination) => !entries(exclude).some((entry) => agrees(combination, entry)));
  const added = entries(include).filter((entry) => {
    const shared = Object.keys(entry).filter((key) => key in axes);
    const extended = original.filter((combination) => agrees(combination, entry, shared));
    for (const combination of extended) Object.assign(combination, entry);
    return extended.length === 0;
  });
  return original.length + added.length === 0 ? [{}] : [...original, ...added];
}
