'use strict';
const { MESSAGE_LIMIT } = require('../report.cjs');

/** @type {Record<string, import('../report.cjs').Status>} */
const STATUSES = { ok: 'passed', FAILED: 'failed', ignored: 'skipped' };
const RESULT = /\btest (.+?)(?: - (?:should panic|compile fail|compile))? \.\.\. (?:(ok|FAILED|ignored)(?:, .*)?$)?/;

/**
 * What one Rust test binary printed. The harness announces a count before any test runs and sums up after the last,
 * so lines that a test adds, and an early exit, show as a mismatch.
 */
class LibtestOutput {
  /** @type {Map<string, { status: import('../report.cjs').Status, output: string }>} */
  tests = new Map();
  /** @type {'idle' | 'results' | 'details'} */
  #phase = 'idle';
  #announced = 0;
  #results = 0;
  #summed = { passed: 0, failed: 0, skipped: 0 };
  /** The test whose result, or whose captured output, is being printed. */
  #current = '';

  /** @param {string} line */
  read(line) {
    const announced = /^running (\d+) tests?$/.exec(line);
    const summary = /^test result: \w+\. (\d+) passed; (\d+) failed; (\d+) ignored/.exec(line);
    if (announced && this.#phase === 'idle') {
      this.#announced += Number(announced[1]);
      this.#phase = 'results';
    } else if (summary) {
      this.#summed.passed += Number(summary[1]);
      this.#summed.failed += Number(summary[2]);
      this.#summed.skipped += Number(summary[3]);
      this.#phase = 'idle';
    } else if (/^(failures|successes):$/.test(line) && this.#results >= this.#announced) {
      this.#phase = 'details';
      this.#current = '';
    } else if (this.#phase === 'details') this.#readDetail(line);
    else if (this.#phase === 'results') this.#readResult(line);
  }

  get consistent() {
    const counted = { passed: 0, failed: 0, skipped: 0 };
    for (const { status } of this.tests.values()) counted[status]++;
    return (
      this.#phase === 'idle' &&
      this.#results === this.#announced &&
      this.tests.size === this.#announced &&
      JSON.stringify(counted) === JSON.stringify(this.#summed)
    );
  }

  /** @param {string} line On one thread the name comes first, and a child process may print before the result. */
  #readResult(line) {
    const match = RESULT.exec(line);
    this.#current = match?.[1] ?? this.#current;
    const status = STATUSES[match?.[2] ?? /(ok|FAILED)$/.exec(line)?.[1] ?? ''];
    if (!status || !this.#current) return;
    this.#results++;
    if (this.tests.get(this.#current)?.status !== 'failed') this.tests.set(this.#current, { status, output: '' });
    this.#current = '';
  }

  /** @param {string} line */
  #readDetail(line) {
    const heading = /^---- (.+) stdout ----$/.exec(line)?.[1];
    this.#current = heading ?? this.#current;
    const test = this.tests.get(this.#current);
    if (heading || !test || line.startsWith('note: run with')) return;
    if (/^thread '.*panicked at/.test(line)) test.output = line.replace(/^thread .*?panicked/, 'panicked');
    else if (test.output.length < MESSAGE_LIMIT) test.output += `\n${line}`;
  }
}

module.exports = { LibtestOutput };
