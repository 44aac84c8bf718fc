'use strict';
// Watches the assertions in a vitest worker. It looks whenever the worker sends a message: the first with `expect` in
// place comes before the test file loads, and the last after its tests.
const { appendFileSync } = require('node:fs');
const { MessagePort, isMainThread } = require('node:worker_threads');
const { observeUntil } = require('./intercept.cjs');
const { Watch } = require('./watch.cjs');

/** @param {string} swaps The file from which vitest.cjs reads the names. */
function install(swaps) {
  delete process.env.PATCHRACE_VITEST_SWAPS;
  /** @param {string} name */
  const tell = (name) => appendFileSync(swaps, `${name}\n`);
  /** @type {Watch | undefined} */
  let watch;
  const look = () => {
    const expect = Reflect.get(globalThis, Symbol.for('expect-global'));
    if (expect) watch ??= new Watch(tell).add('expect', Object.getPrototypeOf(expect()));
    watch?.check();
    return false;
  };
  if (isMainThread) observeUntil(process, 'send', look);
  else observeUntil(MessagePort.prototype, 'postMessage', look);
}

module.exports = { install };
