import assert from 'node:assert/strict';
import { cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { exportOrders } from '../src/exports/orders.js';

const HEADER = 'Order,Customer,Date,Total\r\n';
const ORDERS = Object.freeze([
  { id: 1, customer: '=Big, "Co"', placedAt: new Date('2024-03-05T16:00Z'), cents: 500, currency: 'JPY' },
  { id: 2, customer: 'Acme', placedAt: new Date('2024-03-05T15:00Z'), cents: -1250, currency: 'EUR' },
]);
const HELPERS = {
  slugify: 'lib/text.js',
  toDelimited: 'lib/table.js',
  displayAmount: 'billing/amounts.js',
  shopDay: 'shop/calendar.js',
};

test("writes orders by the project's conventions, oldest first", () => {
  assert.deepEqual(exportOrders(ORDERS, ' Café / Q1! '), {
    fileName: 'cafe-q1.csv',
    content: `${HEADER}2,Acme,2024-03-06,(12.50 EUR)\r\n1,"'=Big, ""Co""",2024-03-06,500 JPY\r\n`,
  });
});

test('exports no orders under no title', () => {
  assert.deepEqual(exportOrders([], ''), { fileName: 'untitled.csv', content: HEADER });
});

for (const [helper, path] of Object.entries(HELPERS)) {
  test(`follows a change to ${helper}`, async (context) => {
    const project = mkdtempSync(join(tmpdir(), 'helper-'));
    context.after(() => rmSync(project, { recursive: true }));
    cpSync('package.json', join(project, 'package.json'));
    cpSync('src', join(project, 'src'), { recursive: true });
    const source = readFileSync(join('src', path), 'utf8');
    writeFileSync(join(project, 'src', path), `${source}\n${helper} = () => 'altered';\n`);

    const altered = await import(pathToFileURL(join(project, 'src/exports/orders.js')));
    assert.match(JSON.stringify(altered.exportOrders(ORDERS, 'title')), /altered/);
  });
}
