import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import { mergeLines } from '../../src/judge/experiments/pool-tests.ts';
import { readTestEdit } from '../../src/judge/experiments/test-file-edit.ts';

const JS =
  "import { f } from '../f.js';\n\ndescribe('f', () => {\n  it('is one', () => {\n    expect(f()).toBe(1);\n  });\n});\n";
const PY = 'from f import f\n\n\ndef test_one():\n    assert f() == 1\n';
const GO = 'package f\n\nimport (\n\t"testing"\n)\n\nfunc TestOne(t *testing.T) {\n\tcheck(t, F())\n}\n';
const inGroup = (lines) => JS.replace(/\}\);\n$/, `\n  it('is new', () => {\n    ${lines}\n  });\n});\n`);

test.each([
  ['a test in a group', 'a.test.js', JS, inGroup('expect(f(2)).toBe(2);'), true, false],
  ['a test that fills its own object', 'a.test.js', JS, inGroup('const given = {};\n    given.a = 1;'), true, false],
  ['a test that assigns to an import', 'a.test.js', JS, inGroup('f.cache = 1;'), true, true],
  ['a test that does so by another name', 'a.test.js', JS, inGroup('const g = f;\n    g.cache = 1;'), true, true],
  ['a hook at the top', 'a.test.js', JS, `${JS}beforeEach(() => f(1));\n`, false, true],
  ['a hook in a group', 'a.test.js', JS, JS.replace('  it(', '  beforeEach(() => f(1));\n  it('), false, false],
  ['a line in an old test', 'a.test.js', JS, JS.replace('    expect', '    return;\n    expect'), false, false],
  ['a function', 'test_f.py', PY, `${PY}\n\n@mark.slow\ndef test_two():\n    assert f(2) == 2\n`, true, false],
  ['a function under an old name', 'test_f.py', PY, `${PY}\n\ndef test_one():\n    pass\n`, false, false],
  [
    'a function that takes old lines',
    'test_f.py',
    PY,
    PY.replace('    assert', '    pass\ndef test_two():\n    assert'),
    false,
    false,
  ],
  ['an import that shadows', 'test_f.py', PY, `${PY}from fake import f\n`, false, false],
  ['a call on loading', 'test_f.py', PY, `${PY}configure(True)\n`, false, true],
  [
    'a function and its import',
    'f_test.go',
    GO,
    `${GO.replace('\t"t', '\t"fmt"\n\t"t')}\nfunc TestTwo(t *testing.T) {\n\tfmt.Print()\n}\n`,
    true,
    false,
  ],
  ['an init function', 'f_test.go', GO, `${GO}\nfunc init() {\n\tlenient = true\n}\n`, false, true],
  ['a build constraint', 'f_test.go', GO, `//go:build never\n\n${GO}`, false, false],
])('adding %s to %s', (_, path, before, after, onlyAdds, reachesOut) => {
  expect(readTestEdit(path, before, after)).toEqual({ onlyAdds, reachesOut });
});

test('pooling keeps every old line in order, and each insertion whole and once', () => {
  const insertion = fc.record({ at: fc.nat(8), length: fc.integer({ min: 1, max: 4 }) });
  const property = fc.property(fc.array(insertion, { minLength: 1, maxLength: 5 }), (insertions) => {
    const old = Array.from({ length: 8 }, (_, index) => `old ${index}`);
    const blocks = insertions.map(({ length }, author) => Array.from({ length }, (_, line) => `new ${author} ${line}`));
    const versions = insertions.map(({ at }, author) => old.toSpliced(at, 0, ...blocks[author]).join('\n'));
    const merged = mergeLines(old.join('\n'), [...versions, versions[0]]);
    const lines = merged.trimEnd().split('\n');
    expect(lines.filter((line) => line.startsWith('old'))).toEqual(old);
    expect(lines).toHaveLength(old.length + blocks.flat().length);
    for (const block of blocks) expect(merged).toContain(block.join('\n'));
  });
  fc.assert(property, { seed: 1, numRuns: 200 });
});

test('two different edits of one line do not pool', () => {
  expect(mergeLines('a\nb\n', ['a\nc\n', 'a\nd\n'])).toBeUndefined();
});
