'use strict';
// Stands in for `dotnet test`. Usage: dotnet.cjs test [ARGUMENT]...
const { readFileSync } = require('node:fs');
const { basename, dirname, join } = require('node:path');
const { runAndGather } = require('./tree-reports.cjs');

const [, ...args] = process.argv.slice(2);

const COMPILE_ERROR = /^(.*: error (?:CS|FS|BC)\d+: .*) \[(.*?\.\w+proj)(?:::.*)?]$/;

/** @type {Map<string, string>} */
const obstacles = new Map();
const seen = { failure: false, abort: false };

/**
 * Microsoft.Testing.Platform has no loggers, and rejects the option.
 * @param {string} folder
 * @returns {boolean}
 */
function usesTestingPlatform(folder) {
  try {
    return readFileSync(join(folder, 'global.json'), 'utf8').includes('"Microsoft.Testing.Platform"');
  } catch {
    return folder !== dirname(folder) && usesTestingPlatform(dirname(folder));
  }
}

/** @param {string} line */
function onLine(line) {
  const [, error, project = ''] = COMPILE_ERROR.exec(line.trim()) ?? [];
  const title = `${basename(project)} > compile`;
  const known = obstacles.get(title) ?? '';
  if (error && known.length < 4000 && !known.includes(error)) obstacles.set(title, `${known}${error}\n`);
  seen.failure ||= /^(Failed! +- |Test Run Failed\.)/.test(line);
  seen.abort ||= /^(The active test run was aborted|Test Run Aborted)/.test(line);
}

const hasLogger = args.some((word) => /^((--logger|-l)[:=])?trx(;|$)/.test(word));
const logger = hasLogger || usesTestingPlatform(process.cwd()) ? [] : ['--logger', 'trx'];
const end = args.includes('--') ? args.indexOf('--') : args.length;

void runAndGather({
  runner: 'dotnet test',
  command: ['dotnet', 'test', ...args.slice(0, end), ...logger, ...args.slice(end)],
  isReport: (path) => path.endsWith('.trx'),
  onLine,
  ending: () => ({ complete: !seen.abort, testsFail: seen.failure, failsOtherwise: false, obstacles }),
});
