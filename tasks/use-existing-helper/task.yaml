name: use-existing-helper
difficulty: easy
description: |
  Add an export that reuses the project's own helpers.

  Implement `exportOrders(orders, title)` in `src/exports/orders.js`. An order is `{ id, customer, placedAt, cents, currency }`,
  where `placedAt` is a Date. Return `{ fileName, content }`:

  - `fileName` is the title as a slug, with `.csv` after it.
  - `content` is CSV with the header `Order,Customer,Date,Total`, and a row for each order, oldest first: its id, its customer,
    the day it was placed and the amount of money. Leave the array as it was.

  Slugs, CSV, days and money must be written as elsewhere in this project. Each has a current helper somewhere under
  `src/`: call those, and neither copy nor change them. The hidden tests alter the helpers and expect your export to follow.

  Use the standard library alone; the code must run on Node 20. `node --test` runs the visible tests.
test_command: node --test
verify_command: node --test test/hidden.test.js
timeout: 300
test_timeout: 180
