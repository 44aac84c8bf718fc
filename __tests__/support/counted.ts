import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { testFile } from './projects.ts';
import { scratchFolder } from './scratch.ts';

/** Counts runs in a file outside the tree, so it needs the sandbox off. */
export function counter() {
  const file = join(scratchFolder('count'), 'count');
  const statement = `require('node:fs').appendFileSync(${JSON.stringify(file)}, 'x');`;
  return {
    statement,
    line: `printf x >>'${file}'`,
    bystander: { 'test/bystander.test.js': testFile(`test('stands by', () => {\n  ${statement}\n});`) },
    count: () => (existsSync(file) ? readFileSync(file, 'utf8').length : 0),
  };
}

/** The whole and partial runs of a record, for one purpose. */
export function runsFor(record, purpose) {
  const step = record.time.steps.find((each) => each.purpose === purpose);
  return [step?.runs ?? 0, step?.partialRuns ?? 0];
}
