import { expect, test } from '@jest/globals';
import { mergeAdditions, mergeClaims } from '../../src/review/merge.ts';

const claim = (message, fields = {}) => ({ path: 'a.js', line: 10, severity: 'warning', message, code: '', ...fields });
const from = (agent, ...claims) => ({ agent, lane: `${agent}-lane`, claims });
const merged = (...submissions) => mergeClaims(submissions).map(({ finding }) => finding);
const countOf = (code, first, second) =>
  merged(from('one', claim(first, { code })), from('two', claim(second, { code }))).length;

const QUERY = 'db.query(`SELECT * FROM orders WHERE name = ${user.name}`);';

test.each([
  [
    QUERY,
    '`user` may be null here, so reading `user.name` throws.',
    'Missing null check on user before accessing name',
  ],
  [
    QUERY,
    'SQL injection: user.name is interpolated into the query.',
    'An unescaped name lets a caller run arbitrary SQL.',
  ],
  ['for (i = 0; i <= items.length; i++)', 'Off-by-one in the loop bound.', 'The loop reads one past the end of items.'],
  ['return total / count;', 'Division by zero when count is 0.', 'If count is zero this divides by it and gives NaN.'],
  [
    '} catch (error) {}',
    'The catch block swallows the error.',
    'Errors are silently ignored, so the caller sees success.',
  ],
  ['save(order);', 'save() is not awaited, so a failure is lost.', 'Missing await on save.'],
  ['f = open(path)', 'The file is never closed.', 'File handle leak: nothing closes it when parsing fails.'],
  ['double = (n) => n + 2;', 'double adds 2 instead of multiplying by 2.', 'Should multiply n by 2, but adds 2.'],
  ['', 'Possible null dereference of config', 'config can be undefined, which crashes.'],
  ['', '用户可能为空，访问名称会崩溃', '用户为空时，访问名称会导致崩溃'],
])('on %s, merges "%s" with "%s"', (code, first, second) => {
  expect(countOf(code, first, second)).toBe(1);
});

test.each([
  [QUERY, '`user` may be null, so `user.name` throws.', '`user.name` goes into the query unescaped: SQL injection.'],
  [QUERY, 'The query on orders is not awaited.', 'The query on orders selects every column, which is slow.'],
  ['send(order.customer.id, order.items[0]);', 'order.customer may be null.', 'order.items is undefined for a draft.'],
  ['range(start, end)', 'start is not validated.', 'end is not validated.'],
  ['return total / items.length;', 'items may be undefined.', 'Division by zero when items is empty.'],
  ['f = open(path)', 'The file is never closed.', 'path comes from the request, which allows path traversal.'],
  [
    'JSON.parse(body)',
    'JSON.parse throws on a malformed body and is not caught.',
    'The parsed body is cast unchecked.',
  ],
  ['', 'Missing null check for user', 'Missing null check for config'],
  ['return a.id + b.id;', 'a may be null.', 'b may be null.'],
  ['merge(result, value);', 'The result may be null.', 'Missing null check on value.'],
  ['move(from_path, to_path)', 'from_path may be None for new files.', 'to_path is None after a cancel.'],
  ['', '!!!', '???'],
])('on %s, keeps "%s" apart from "%s"', (code, first, second) => {
  expect(countOf(code, first, second)).toBe(2);
});

test('a merged finding credits every finder, and takes the worst severity with its wording and line', () => {
  const [first, second] = [claim('user may be null.'), claim('Null user crashes.', { line: 12, severity: 'critical' })];
  expect(merged(from('one', first), from('two', second), { ...from('one', first), lane: 'logic' })).toEqual([
    expect.objectContaining({
      line: 12,
      severity: 'critical',
      message: 'Null user crashes.',
      lane: 'two-lane',
      agents: ['one', 'two'],
      lanes: ['one-lane', 'two-lane', 'logic'],
      otherWordings: ['user may be null.'],
    }),
  ]);
});

test('the same words about another file, a distant line or a second line of one answer are another finding', () => {
  const at = (fields) => claim('user may be null.', fields);
  expect(merged(from('one', at()), from('two', at({ path: 'b.js' }), at({ line: 14 })))).toHaveLength(3);
  expect(merged(from('one', at(), at({ line: 11 })), from('two', at({ line: 11 }), at()))).toMatchObject([
    { line: 10, agents: ['one', 'two'] },
    { line: 11, agents: ['one', 'two'] },
  ]);
});

test('a cross-reviewer adds only what the list lacked', () => {
  const later = from('two', claim('Null user crashes.'), claim('SQL injection.'));
  expect(mergeAdditions([from('one', claim('user may be null.'))], [later])).toMatchObject([
    { finding: { message: 'SQL injection.', agents: ['two'] } },
  ]);
});
