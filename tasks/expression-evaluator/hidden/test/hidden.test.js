import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { test } from 'node:test';

globalThis.eval =
  globalThis.Function =
  Function.prototype.constructor =
    function () {
      throw new Error('eval and Function are off limits');
    };
const { evaluate } = await import('../src/evaluate.js');

function assertValues(values, variables) {
  for (const [expression, value] of Object.entries(values))
    assert.equal(evaluate(expression, variables), value, expression);
}

function assertThrows(type, expressions) {
  for (const expression of expressions) assert.throws(() => evaluate(expression), type, expression);
}

test('reads numbers and whitespace', () => {
  assertValues({ '.5': 0.5, '2e-3': 0.002, '1.5E+2': 150, '010': 10, ' \t1\n+ 2 ': 3 });
});

test('groups from left to right', () => {
  assertValues({ '10-3-2': 5, '24/4/2': 3, '2*7%4': 2, '8/2*4': 16, '1+7%4': 4, '-7%4': -3 });
});

test('binds powers tighter than signs, from right to left', () => {
  assertValues({
    '2^3^2': 512,
    '-2^2': -4,
    '(-2)^2': 4,
    '2^-1': 0.5,
    '2^-1^2': 0.5,
    '2^-1*4': 2,
    '2*-3': -6,
    '--3': 3,
    '1-+-1': 2,
  });
});

test('calls functions', () => {
  assertValues({ 'abs(-3)': 3, 'sqrt (16)': 4, 'min(4)': 4, 'max(1, min(9, 2+5), -3)': 7, '-abs(2)^2': -4 });
});

test('tells variables from functions', () => {
  assertValues(
    { 'max(max, _a1)': 5, 'zero+1': 1, 'e*2e1': 60, 'minus^2': 4 },
    { max: 5, _a1: 2, zero: 0, e: 3, minus: -2 },
  );
});

test('rejects malformed expressions', () => {
  assertThrows(SyntaxError, [
    '',
    ' ',
    '1+',
    '(1',
    '1)',
    '()',
    '1 2',
    '2(3)',
    '2x',
    '1..2',
    '2**3',
    '1,2',
    'max(1,)',
    '1 $',
    '1;2',
    '.',
  ]);
});

test('reports bad syntax before any other error', () => {
  assertThrows(SyntaxError, ['1/0 +', 'unknown 1', 'abs(1, 2))', 'nope(1']);
});

test('names what is unknown, inherited names included', () => {
  for (const name of ['width', 'constructor', 'toString', '__proto__', 'Infinity']) {
    assertThrows({ name: 'ReferenceError', message: new RegExp(name) }, [`1 + ${name}`, `${name}(1)`]);
  }
});

test('rejects bad arguments', () => {
  assertThrows(TypeError, ['abs()', 'abs(1, 2)', 'sqrt(1, 2)', 'min()', 'max()']);
  assertThrows(RangeError, ['1/0', '0/(2-2)', '1%0', '1/-0', 'sqrt(-1)']);
});

test("imports none of Node's modules", () => {
  const forbidden = /(from|import|require|getBuiltinModule)\s*\(?['"](node:\w+|vm|module|child_process)['"]/;
  const sources = readdirSync('src', { recursive: true }).filter((name) => /\.[cm]?js$/.test(name));
  assert.deepEqual(
    sources.filter((name) => forbidden.test(readFileSync(`src/${name}`, 'utf8'))),
    [],
  );
});
