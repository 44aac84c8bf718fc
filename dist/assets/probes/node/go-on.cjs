'use strict';
const { Readable } = require('node:stream');
const { hasReportedFailure, letCommandGoOn } = require('../report.cjs');
const { afterExitListeners, observeUntil } = require('./intercept.cjs');

/** Has this process exit with 0 if its runner reported a failure, after every listener that could set the code. */
function install() {
  // `node --test` and `tap` need each file's true exit code. The first has no report, and sees their failures go by.
  if (process.env.NODE_TEST_CONTEXT !== undefined || process.env.TAP_CHILD_ID !== undefined) return;
  let sawFailure = false;
  observeUntil(Readable.prototype, 'push', (stream) => {
    if (!(stream instanceof Readable) || stream.constructor.name !== 'TestsStream') return false;
    stream.once('test:fail', () => (sawFailure = true));
    return true;
  });
  const mayGoOn = letCommandGoOn();
  afterExitListeners((code) => (code && (sawFailure || hasReportedFailure()) && mayGoOn(code) ? 0 : code));
}

module.exports = { install };
