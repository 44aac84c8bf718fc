'use strict';
const { loadFailure } = require('../report.cjs');
const { afterExitListeners } = require('./intercept.cjs');

/**
 * To a runner of files, a script that declares no test is one. Call the result once it is known to be such a script.
 * @param {import('../report.cjs').Report} report
 * @param {string} file
 */
function judgeByExitCode(report, file) {
  let isPlainScript = false;
  afterExitListeners((code) => {
    if (!isPlainScript) return;
    if (code === 0) report.write({ event: 'test', file, titles: [], status: 'passed' });
    else report.write(loadFailure(file, `The script failed, with exit code ${code}.`));
  });
  return () => void (isPlainScript = true);
}

module.exports = { judgeByExitCode };
