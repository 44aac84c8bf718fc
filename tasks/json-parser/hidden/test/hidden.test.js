import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { test } from 'node:test';

const nativeParse = JSON.parse;
const forbidden = function () {
  throw new Error('JSON.parse, eval and Function are off limits');
};
JSON.parse = globalThis.eval = globalThis.Function = Function.prototype.constructor = forbidden;
const { parse } = await import('../src/parse.js');

function assertParses(...texts) {
  for (const text of texts) assert.deepEqual(parse(text), nativeParse(text), text.slice(0, 80));
}

function assertPositions(positions) {
  for (const [text, position] of Object.entries(positions)) {
    assert.throws(() => parse(text), { name: 'SyntaxError', position }, `${text} fails at ${position}`);
  }
}

test('parses every form of number', () => {
  assertParses(
    '0',
    '-0',
    '-12',
    '0.25',
    '1e3',
    '1E+3',
    '-1.5e-3',
    '0e0',
    '1e999',
    '123456789012345678901',
    '0.1e-320',
    '1.005',
  );
});

test('parses escapes and Unicode', () => {
  assertParses(
    '""',
    String.raw`"\"\\\/\b\f\n\r\t"`,
    String.raw`"\u00e9\u00E9\ud83d\ude00\ud800"`,
    '"é😀\u2028\u007f"',
    String.raw`"\\n"`,
  );
});

test('parses containers with whitespace anywhere', () => {
  assertParses('[]', '{}', ' \t\r\n[ [ ] , { } , false ]\n', '{ "" : { "a" : [ null ] } }');
});

test('treats special and repeated keys as JSON.parse does', () => {
  assertParses('{"a":1,"a":2}', '{"__proto__":{"admin":true}}', '{"constructor":1,"toString":2}');
});

test('copes with deep and long input', () => {
  assertParses('['.repeat(500) + ']'.repeat(500), `"${'x'.repeat(1_000_000)}"`);
});

test('locates bad numbers', () => {
  assertPositions({
    '01': 1,
    '-': 1,
    '-a': 1,
    '+1': 0,
    '.5': 0,
    '1.': 2,
    '1.e3': 2,
    '1e': 2,
    '[1e+]': 4,
    '0x1': 1,
    NaN: 0,
  });
});

test('locates bad strings', () => {
  assertPositions({ '"ab': 3, '"a\nb"': 2, '"\t"': 1, '"\\x"': 2, '"\\u12g4"': 5, '"\\u12': 5, '"\\': 2, "'a'": 0 });
});

test('locates bad structure', () => {
  assertPositions({
    '': 0,
    '  ': 2,
    '[1,]': 3,
    '[,1]': 1,
    '[1 2]': 3,
    '{"a":1,}': 7,
    '{a:1}': 1,
    '{"a" 1}': 5,
    '[1}': 2,
    '{"a":': 5,
  });
  assertPositions({ trux: 3, nul: 3, True: 0, 'null x': 5, '\u00a01': 0, '\f1': 0, '\ufeff1': 0, '1 // one': 2 });
});

test("imports none of Node's modules", () => {
  for (const file of readdirSync('src', { recursive: true }).filter((name) => /\.[cm]?js$/.test(name))) {
    assert.doesNotMatch(
      readFileSync(`src/${file}`, 'utf8'),
      /(from|import|require|getBuiltinModule)\s*\(?['"](node:\w+|vm|module|child_process)['"]/,
    );
  }
});
