name: refactor
difficulty: medium
description: |
  Gather three copies of the pricing rules into one module.

  `src/cart.js`, `src/invoice.js` and `src/refund.js` each work out an order's price. Create `src/pricing.js`,
  exporting `priceOrder(order)`, which returns `{ subtotal, discount, shipping, tax, total }` in cents as the invoice
  works them out. Then make all three modules take their amounts from it.

  Behaviour must not change: the three functions return and throw what they do today for every order, the ways
  in which they differ from each other included, and none modifies the order.

  To check that no copy of the rules is left, the hidden tests replace `src/pricing.js` with a stand-in that exports
  only `priceOrder` and returns other amounts, and expect all three results to follow it. The restocking fee is
  no pricing rule, and stays in `src/refund.js`.

  Use the standard library alone; the code must run on Node 20. `node --test` runs the visible tests.
test_command: node --test
verify_command: node --test test/hidden.test.js
timeout: 600
test_timeout: 180
