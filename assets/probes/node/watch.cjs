'use strict';
const { getOwnPropertyDescriptor, getOwnPropertyNames } = Object;

/**
 * Remembers the functions that some objects hold. Descriptors are compared, so that no getter runs.
 * @param {Record<string, object | undefined>} owners by the name to report them under
 * @returns {() => string[]} the names of those that have been swapped since
 */
function watchFunctions(owners) {
  /** @type {{ name: string, read: () => unknown, original: unknown }[]} */
  const watched = [];
  for (const [label, owner] of Object.entries(owners)) {
    if (!owner) continue;
    for (const key of getOwnPropertyNames(owner)) {
      const read = () => {
        const descriptor = getOwnPropertyDescriptor(owner, key);
        return descriptor?.get ?? descriptor?.value;
      };
      // A lazy getter of Node's turns into a value on first use, which is no swap.
      if (typeof getOwnPropertyDescriptor(owner, key)?.value === 'function') {
        watched.push({ name: `${label}.${key}`, read, original: read() });
      }
    }
  }
  return () => watched.filter(({ read, original }) => read() !== original).map(({ name }) => name);
}

function nodeAssertions() {
  const assert = require('node:assert');
  return { assert, 'assert.strict': assert.strict };
}

/**
 * @param {import('../report.cjs').Report} report
 * @param {Record<string, object | undefined>} owners
 * @returns {() => void} writes each swap that it has not written yet
 */
function reportSwaps(report, owners) {
  const swapped = watchFunctions(owners);
  const written = new Set();
  return () => {
    for (const name of swapped()) {
      if (!written.has(name)) report.write({ event: 'replaced', name });
      written.add(name);
    }
  };
}

/**
 * Shows each call of a method to `observe` until that returns true, and then puts the method back.
 * @param {object} owner
 * @param {string} key
 * @param {(receiver: unknown, args: unknown[]) => boolean} observe
 */
function observeUntil(owner, key, observe) {
  const methods = /** @type {Record<string, (...args: unknown[]) => unknown>} */ (owner);
  const original = methods[key];
  if (!original) return;
  let done = false;
  /** @type {(this: unknown, ...args: unknown[]) => unknown} */
  const observer = function (...args) {
    if (!done && observe(this, args)) {
      done = true;
      if (methods[key] === observer) methods[key] = original;
    }
    return Reflect.apply(original, this, args);
  };
  methods[key] = observer;
}

/**
 * Lets `edit` change the environment of each process that is started asynchronously.
 * @param {(args: string[], env: Record<string, string>) => Record<string, string> | undefined} edit
 */
function editChildEnvironments(edit) {
  observeUntil(require('node:child_process').ChildProcess.prototype, 'spawn', (_child, [given]) => {
    const options = /** @type {{ args?: string[], envPairs?: string[] }} */ (given);
    const env = Object.fromEntries((options.envPairs ?? []).map((pair) => pair.split(/=(.*)/s, 2)));
    const changes = edit(options.args ?? [], env);
    if (changes) options.envPairs = Object.entries({ ...env, ...changes }).map((pair) => pair.join('='));
    return false;
  });
}

module.exports = { editChildEnvironments, nodeAssertions, observeUntil, reportSwaps, watchFunctions };
