import { beforeAll, expect, test } from '@jest/globals';

/** Races all the rows at once, and makes a test of each. A row is a name, the outcome it must get, and a script. */
export function verdictTable(rows, start) {
  let result;
  beforeAll(async () => {
    result = await start(Object.fromEntries(rows.map(([name, , script]) => [name, script])));
    expect(result.stderr).not.toContain('error:');
  }, 900_000);
  test.each(rows)('%s: %s', (name, outcome) => {
    const { reasons, ...attempt } = result.attempts[name];
    // The reasons are there to be read when this fails.
    expect({ outcome: attempt.outcome, reasons }).toEqual({ outcome, reasons });
  });
  return () => result;
}
