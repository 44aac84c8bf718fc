# Change the structure and keep the behaviour. The existing tests guard the behaviour, and a hidden test
# checks the new structure: without one nothing fails at the start, and the best outcome is `passed`.
name: extract-tax
description: |
  src/cart.js and src/invoice.js each work out tax. Move that to `taxFor(cents, region)`, a named export
  of a new src/tax.js, and import it in both. Behaviour must not change.
setup_command: npm ci
test_command: npm test
lint_command: npm run lint
allowed_paths: [src/cart.js, src/invoice.js, src/tax.js, test/**]
verify_command: node --test test/tax.hidden.test.mjs
verify_files:
  test/tax.hidden.test.mjs: |
    import assert from 'node:assert/strict';
    import { readFileSync } from 'node:fs';
    import { test } from 'node:test';

    test('taxFor keeps the rate', async () => {
      const { taxFor } = await import('../src/tax.js');
      assert.equal(taxFor(1000, 'north'), 200);
    });

    for (const path of ['src/cart.js', 'src/invoice.js']) {
      test(`${path} imports it`, () => assert.match(readFileSync(path, 'utf8'), /['"]\.\/tax\.js['"]/));
    }
timeout: 900
