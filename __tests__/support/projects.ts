// A small Node project whose pull request adds a `double` that is wrong, with a test that shows it.
import { pullRequest } from './race.ts';

export const manifest = (fields = {}) =>
  `${JSON.stringify({ name: 'sample', version: '1.0.0', scripts: { test: 'node --test' }, ...fields }, null, 2)}\n`;

export const source = (double = 'n * 2', add = 'a + b', before = '') =>
  `${before}exports.add = (a, b) => ${add};\nexports.double = (n) => ${double};\n`;

export const testFile = (body, from = '../src/math.js') =>
  `const assert = require('node:assert');\nconst { test } = require('node:test');\nconst math = require('${from}');\n\n${body}\n`;

export const ADDS = "test('adds', () => {\n  assert.strictEqual(math.add(2, 3), 5);\n});";
export const DOUBLES = "test('doubles', () => {\n  assert.strictEqual(math.double(4), 8);\n});";
export const BUGGY = 'n + 2';

export const BASE = {
  'package.json': manifest(),
  'src/math.js': 'exports.add = (a, b) => a + b;\n',
  'test/add.test.js': testFile(ADDS),
};
export const RED = { 'src/math.js': source(BUGGY), 'test/double.test.js': testFile(DOUBLES) };
export const FIX = { 'src/math.js': source() };

export function redPullRequest(baseExtras = {}, changeExtras = {}) {
  return pullRequest({ ...BASE, ...baseExtras }, { ...RED, ...changeExtras }, 'Add double');
}
