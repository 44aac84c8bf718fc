import assert from 'node:assert/strict';
import { createHash } from 'node:crypto';
import { readdirSync, readFileSync } from 'node:fs';
import { test } from 'node:test';
import { pageCount } from '../src/paging.js';

// The start of the SHA-256 of each starting file, with the body of pageCount left out.
const DIGESTS = { 'footer.js': '37c37990ec3f8607', 'numbers.js': '053efeb4e5f6e768', 'paging.js': '2a259c0e5882f7c3' };

test('counts the pages that hold all the items', () => {
  assert.deepEqual(
    [0, 1, 6, 7, 8, 14, 15].map((total) => pageCount(total, 7)),
    [1, 1, 1, 1, 2, 2, 3],
  );
});

test('keeps the default page size', () => {
  assert.deepEqual([pageCount(10), pageCount(11), pageCount(11, 0)], [1, 2, 2]);
});

test('adds no source file', () => {
  assert.deepEqual(readdirSync('src').sort(), Object.keys(DIGESTS));
});

for (const [name, digest] of Object.entries(DIGESTS)) {
  test(`changes nothing else in ${name}`, () => {
    const source = readFileSync(`src/${name}`, 'utf8').replaceAll('\r\n', '\n');
    const rest = source.replace(/(function pageCount\(.*\{\n)[^]*?^\}/m, '$1}');
    assert.equal(createHash('sha256').update(rest).digest('hex').slice(0, 16), digest);
  });
}
