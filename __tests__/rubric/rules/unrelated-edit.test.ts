import { describeRule } from '../changes.ts';

const withFixAnd = (line) => `
@@ src/cart/total.js
-export const total = (items) => sum(items);
+export const total = (items) => sum(items, discount);
@@ test/total.test.js
+it('discounts', () => expect(total(items)).toBe(9));
@@ src/mail/send.js
-const retries = 3;
+${line}`;

describeRule('unrelated-edit', {
  warns: {
    'an edit with nothing in common with a fix and its test': [
      withFixAnd('const retries = 5;'),
      { path: 'src/mail/send.js', line: 1 },
    ],
  },
  passes: { 'an edit that uses what the fix changed': withFixAnd('const retries = total(queue);') },
});
