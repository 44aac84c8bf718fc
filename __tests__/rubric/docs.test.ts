import { readdirSync, readFileSync } from 'node:fs';
import { describe, expect, test } from '@jest/globals';
import { parse } from 'yaml';
import { RULES } from '../../src/rubric/rules/index.ts';
import { judge } from './changes.ts';

const at = (path) => new URL(`../../${path}`, import.meta.url);
const ids = RULES.map(({ id }) => id);
const entries = new Map(
  readFileSync(at('docs/rules.md'), 'utf8')
    .split(/^### /m)
    .slice(1)
    .map((entry) => [entry.slice(0, entry.indexOf('\n')), entry]),
);
const blockAfter = (entry, opening) =>
  new RegExp(`${opening}\n([^]*?)\`\`\``)
    .exec(entry)?.[1]
    .replace(/<U\+(\w+)>/g, (_all, code) => String.fromCodePoint(parseInt(code, 16)));

test('each rule is one source file, one test and one entry in the docs', () => {
  const names = (folder) => readdirSync(at(folder)).map((name) => name.replace(/\..*/, ''));
  expect(names('src/rubric/rules').sort()).toEqual([...ids, 'index'].sort());
  expect(names('__tests__/rubric/rules').sort()).toEqual([...ids].sort());
  expect([...entries.keys()]).toEqual(ids);
});

for (const [id, entry] of entries) {
  describe(`the docs of ${id}`, () => {
    const rulesFound = async (label) => {
      const settings = parse(blockAfter(entry, '```yaml') ?? '{}');
      const { findings } = await judge(blockAfter(entry, `${label}:\n\n\`\`\`diff`), settings);
      return findings.map(({ rule }) => rule);
    };
    test('show a change that it flags', async () => expect(await rulesFound('Flagged')).toContain(id));
    test('show a change that it passes', async () => expect(await rulesFound('Fine')).not.toContain(id));
    test('say when to turn it off', () => expect(entry).toMatch(/^Turn it off when \S/m));
  });
}
