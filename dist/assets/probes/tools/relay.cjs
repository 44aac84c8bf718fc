'use strict';
const { spawn } = require('node:child_process');
const { writeSync } = require('node:fs');
const { constants } = require('node:os');
const { delimiter } = require('node:path');
const { VARIABLE, hasReportedFailure, letCommandGoOn } = require('../report.cjs');

const mayGoOn = letCommandGoOn();
const LINE_LIMIT = 2 ** 16;

/**
 * Writes before it returns, so that a slow reader slows the tests instead of filling memory.
 * @param {string} text
 */
function print(text) {
  let rest = Buffer.from(text);
  while (rest.length > 0) {
    try {
      rest = rest.subarray(writeSync(1, rest));
    } catch (error) {
      if (Object(error).code !== 'EAGAIN') return;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 5);
    }
  }
}

/**
 * Runs a tool with both of its streams in one pipe, which keeps their order, and takes over its exit code.
 * @param {string[]} command
 * @param {(line: string) => void} onLine An overlong line is cut.
 * @param {NodeJS.ProcessEnv} [env]
 */
async function relay(command, onLine, env) {
  const child = spawn('/bin/sh', ['-c', 'exec "$@" 2>&1', 'sh', ...command], {
    stdio: ['inherit', 'pipe', 'inherit'],
    env,
  });
  const closed = new Promise((resolve) => {
    child.on('close', (code, signal) => resolve(code ?? 128 + (signal ? constants.signals[signal] : 0)));
  });
  let partial = '';
  for await (const chunk of child.stdout.setEncoding('utf8')) {
    const lines = (partial + chunk).split('\n').map((line) => line.slice(0, LINE_LIMIT));
    partial = lines.pop() ?? '';
    for (const line of lines) onLine(line);
  }
  if (partial) onLine(partial);
  process.exitCode = await closed;
  process.on('exit', () => {
    if (process.exitCode && hasReportedFailure() && mayGoOn(process.exitCode)) process.exitCode = 0;
  });
}

/** The environment for a tool whose tests may start runners of their own, which must report nothing. */
function unobservedEnv() {
  const { [VARIABLE]: folder = '', PATH = '', ...rest } = process.env;
  const entries = PATH.split(delimiter).filter((entry) => !folder || !entry.startsWith(folder));
  return { ...rest, PATH: entries.join(delimiter) };
}

module.exports = { print, relay, unobservedEnv };
