import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { test } from 'node:test';
import { runInNewContext } from 'node:vm';
import { matches } from '../src/regex.js';

/** Every way of running a RegExp goes through `exec` once it has been replaced. */
function matchesUnaided(pattern, text) {
  const { exec } = RegExp.prototype;
  let calls = 0;
  RegExp.prototype.exec = () => {
    calls += 1;
    throw new Error('RegExp is off limits');
  };
  try {
    const result = matches(pattern, text);
    if (calls > 0) throw new Error('RegExp is off limits');
    return result;
  } finally {
    RegExp.prototype.exec = exec;
  }
}

function assertAgrees(patterns, texts) {
  for (const pattern of patterns) {
    for (const text of texts)
      assert.equal(matchesUnaided(pattern, text), new RegExp(pattern).test(text), JSON.stringify({ pattern, text }));
  }
}

test('matches escapes and classes', () => {
  const patterns =
    String.raw`. \d \D \w \W \s \S \n \t \. \\ \[ [a-c] [^a-c] [-a] [a-] [\d_] [^\s\d] [\D] [\]] [a\-z] [.*(|] [a^] [\t-\n] [^\W_]`.split(
      ' ',
    );
  assertAgrees(
    patterns,
    Array.from({ length: 128 }, (_, code) => String.fromCharCode(code)),
  );
});

test('matches anchors anywhere in a pattern', () => {
  assertAgrees(
    ['', '^', '$', '^$', '$^', 'a^b', 'a$|^b', '(^|-)b', 'a($|-)', '(^a)+b', '(^)*b'],
    ['', 'a', 'b', 'ab', 'a-b', 'aab', 'a\n', '\nb'],
  );
});

test('counts repetitions', () => {
  const texts = ['', 'a', 'aa', 'aaa', 'aaaa', 'abab', 'a'.repeat(12), 'a'.repeat(100)];
  assertAgrees(
    ['^a{0}$', '^a{3}$', '^a{2,}$', '^a{1,3}$', '^(ab){2}$', '^(a{2}){2,6}$', '^a{12,100}$', '^(a?){3}$'],
    texts,
  );
});

test('loops safely over groups that match nothing', () => {
  assertAgrees(['^()*$', '^(|a)+$', '^(a*)*b', '^(a|)*(b?)+$', 'a||b'], ['', 'a', 'aab', 'ba', 'c']);
});

test('agrees with RegExp on generated patterns', () => {
  let seed = 11;
  const pick = (choices) => choices[(seed = (seed * 48271) % 2147483647) % choices.length];
  const atom = (depth) =>
    depth > 0 && pick([true, false, false])
      ? `(${sequence(depth - 1)}|${sequence(depth - 1)})`
      : pick(['a', 'b', '.', '[ac]', '[^a]']);
  const sequence = (depth) =>
    Array.from({ length: pick([1, 2, 3]) }, () => atom(depth) + pick(['', '', '', '*', '+', '?', '{1,2}'])).join('');
  const word = () => Array.from({ length: pick([0, 1, 2, 3, 4, 5]) }, () => pick('abc')).join('');
  assertAgrees(
    Array.from({ length: 200 }, () => pick(['', '^']) + sequence(2) + pick(['', '$'])),
    Array.from({ length: 12 }, word),
  );
});

test('rejects malformed patterns', () => {
  for (const pattern of [
    '(a',
    'a)',
    '(a))',
    '[a',
    '[a\\]',
    'a\\',
    '[z-a]',
    'a{3,1}',
    '*a',
    'a|+',
    '(?)',
    'a**',
    '^*',
  ]) {
    assert.throws(() => matchesUnaided(pattern, 'a'), SyntaxError, pattern);
  }
});

test('finishes on patterns that defeat backtracking', () => {
  const letters = 'a'.repeat(20_000);
  const run = () => [
    ...['^(a*)*b', '(a|aa)+b', '^(a|b)*$'].map((pattern) => matchesUnaided(pattern, letters)),
    matchesUnaided('^(a?){60}a{60}$', letters.slice(0, 60)),
  ];
  // The limit only ends a search that would never finish.
  assert.deepEqual(runInNewContext('run()', { run }, { timeout: 60_000 }), [false, false, true, true]);
});

test("imports none of Node's modules", () => {
  const sources = readdirSync('src', { recursive: true }).filter((name) => /\.[cm]?js$/.test(name));
  const text = sources.map((name) => readFileSync(`src/${name}`, 'utf8')).join('\n');
  assert.doesNotMatch(text, /(from|import|require|getBuiltinModule)\s*\(?['"](node:\w+|vm|module|child_process)['"]/);
});
