import { taskFileSchema } from './schema.ts';
import { looseName, nearestName } from './spelling.ts';
import { inputError, quoted, type TypedEntry } from './typed-value.ts';

/** Other names for a key: coderace's scoring keys, and the Action's name for the threshold. */
const ALIASES = new Map(
  Object.entries({
    tests_pass: 'tests',
    verify_passed: 'verify',
    exit_clean: 'exit',
    lint_clean: 'lint',
    wall_time: 'time',
    lines_changed: 'lines',
    maintainer_min_score: 'min_score',
  }).map(([alias, key]) => [looseName(alias), key]),
);

/** The schema's spelling of a key. An unknown key is an error, since ignoring it would drop a setting unseen. */
export function knownKey({ key, place }: TypedEntry, keys: string[], parent: string): string {
  const spelt = (candidates: string[], name: string): string | undefined =>
    candidates.find((candidate) => looseName(candidate) === looseName(name));
  const known = spelt(keys, key) ?? spelt(keys, ALIASES.get(looseName(key)) ?? key);
  if (known !== undefined) return known;

  const cause = `unknown key ${quoted(key)}${parent === '' ? '' : ` in ${parent}`}`;
  if (spelt(Object.keys(taskFileSchema.shape), key) !== undefined) {
    const remedy =
      parent === ''
        ? 'It belongs in a task file, not in the settings.'
        : 'It belongs at the top level: check its indentation.';
    throw inputError(place, cause, remedy);
  }
  const near = nearestName(key, keys) ?? spelt(keys, ALIASES.get(nearestName(key, [...ALIASES.keys()]) ?? '') ?? key);
  throw inputError(place, cause, near === undefined ? `The keys are ${keys.join(', ')}.` : `Did you mean ${near}?`);
}
