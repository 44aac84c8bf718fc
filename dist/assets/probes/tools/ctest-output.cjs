'use strict';
const { MESSAGE_LIMIT } = require('../report.cjs');

/**
 * @typedef {import('../report.cjs').Status} Status
 * @typedef {{ name: string, status: Status, failure?: import('../report.cjs').Failure }} Result
 * @typedef {{ name: string, verdict: string, output: string, isMissing: boolean }} Test
 */

const START = /^\s*Start\s+(\d+): (.+?)(?:\s+\(run \d+\/\d+\))?$/;
// The reason for a failure may run on over the next line, with the time at its end.
const RESULT = /^\s*(?:\d+\/(\d+) +)?(?:Test|MemCheck) +#(\d+): .*?(?: {3}(Passed) +[\d.]+ sec|\*\*\*(.+))$/;
const SUMMARY = /^\d+% tests passed(?:, (\d+) tests? failed)? out of \d+$/;
const LISTED = /^\s+(\d+) - .+ \(/;
const NOT_RUN_ON_PURPOSE = /^Skipped|\(Disabled\)/;
const ASSERTION = /\bassert(ion)?\b/i;

/**
 * What one run of CTest printed. The output of a failing test is among it, so a line can add a failure and never take
 * one away: the closing list names the tests that failed, and has to agree with the counts.
 */
class CTestOutput {
  /** @type {Map<number, Test>} */
  #tests = new Map();
  /** @type {Set<number>} */
  #failed = new Set();
  /** @type {Test | undefined} The test whose output follows. */
  #current;
  #announced = 0;
  /** @type {number | undefined} */
  #failures;
  #listsFailures = false;
  #lacksProgram = false;
  /** How deep the output is in runs of CTest that a test started. */
  #depth = 0;

  /** Whether the tests are over, so that another run may begin. */
  get isSummedUp() {
    return this.#failures !== undefined;
  }

  get isEmpty() {
    return this.#tests.size === 0;
  }

  get complete() {
    const finished = [...this.#tests.values()].filter(({ verdict }) => verdict !== '').length;
    return finished >= this.#announced && finished === this.#tests.size && this.#failures === this.#failed.size;
  }

  /** @param {string} line */
  read(line) {
    if (this.isSummedUp) return this.#readList(line);
    if (line.startsWith('Test project ')) this.#depth++;
    if (this.#depth === 0 && this.#readProgress(line)) return;
    if (this.#depth > 0 && /^(Total Test time|No tests were found)/.test(line)) this.#depth--;
    if (this.#current) this.#current.output = `${this.#current.output}\n${line}`.slice(-MESSAGE_LIMIT);
  }

  /** @returns {Result[]} In the order in which the project lists them. */
  results() {
    const ended = [...this.#tests].filter(([, { verdict }]) => verdict !== '').sort(([left], [right]) => left - right);
    return ended.map(([number, { name, verdict, output, isMissing }]) => {
      if (!this.#failed.has(number) && verdict === 'Passed') return { name, status: 'passed' };
      if (!this.#failed.has(number) && NOT_RUN_ON_PURPOSE.test(verdict)) return { name, status: 'skipped' };
      if (isMissing)
        return { name, status: 'failed', failure: { kind: 'load', message: 'Its program was not built.' } };
      const kind = verdict.startsWith('Failed') || ASSERTION.test(output) ? 'assertion' : 'error';
      const telling = output
        .split('\n')
        .filter((line) => /fail|error|assert|expect/i.test(line) && !/\b(pass|ok)\W*$/i.test(line));
      return {
        name,
        status: 'failed',
        failure: { kind, message: `${verdict}: ${(telling.join('\n') || output).trim()}` },
      };
    });
  }

  /** @param {string} line */
  #readProgress(line) {
    const [start, result, summary] = [START, RESULT, SUMMARY].map((pattern) => pattern.exec(line));
    if (start) {
      const name = this.#tests.get(Number(start[1]))?.name ?? start[2] ?? '';
      this.#tests.set(Number(start[1]), { name, verdict: '', output: '', isMissing: false });
      this.#current = undefined;
    } else if (result) {
      const test = this.#tests.get(Number(result[2]));
      if (test?.verdict !== '') return false;
      this.#announced ||= Number(result[1] ?? 0);
      const verdict = (result[3] ?? result[4] ?? '').replace(/[\d.]{1,12} sec$/, '').trim();
      this.#current = Object.assign(test, { verdict, isMissing: this.#lacksProgram && verdict === 'Not Run' });
      this.#lacksProgram = false;
    } else if (summary) this.#failures = Number(summary[1] ?? 0);
    else this.#lacksProgram ||= line.startsWith('Unable to find executable');
    return Boolean(start ?? result ?? summary);
  }

  /** @param {string} line */
  #readList(line) {
    const number = LISTED.exec(line)?.[1];
    if (number === undefined)
      this.#listsFailures =
        line === 'The following tests FAILED:' || (this.#listsFailures && this.#failed.size < (this.#failures ?? 0));
    else if (this.#listsFailures) this.#failed.add(Number(number));
  }
}

module.exports = { CTestOutput };
