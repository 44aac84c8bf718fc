'use strict';
const { interceptRequire } = require('./intercept.cjs');

const { getOwnPropertyDescriptor, getOwnPropertyNames } = Object;
const LIBRARIES = ['chai', 'should', 'expect.js', 'supertest', 'uvu/assert'];

/** Notices when a function of an assertion library or a runner is swapped, and tells of each once. */
class Watch {
  /** @type {Map<string, () => boolean>} */
  #isIntact = new Map();
  #tell;

  /** @param {(name: string) => void} tell */
  constructor(tell) {
    this.#tell = tell;
    const assert = require('node:assert');
    this.add('assert', assert).add('assert.strict', assert.strict);
    // Without its prefix, a built-in module can be shadowed in require.cache.
    this.#isIntact.set('assert', () => require.cache.assert === undefined);
  }

  /**
   * Descriptors are compared, so that no getter runs.
   * @param {string} label
   * @param {unknown} owner
   * @param {string[]} [keys] By default, every function that it holds.
   */
  add(label, owner, keys) {
    const object = Object(owner);
    for (const key of keys ?? getOwnPropertyNames(object)) {
      const read = () => getOwnPropertyDescriptor(object, key)?.value;
      const original = read();
      if (typeof original === 'function') this.#isIntact.set(`${label}.${key}`, () => read() === original);
    }
    return this;
  }

  /** Also watches the common assertion libraries, from the moment each is first required. */
  addLibraries() {
    const waiting = new Set(LIBRARIES);
    interceptRequire((request, load) => {
      const library = load();
      if (waiting.delete(request)) {
        const { assert, Assertion, Test } = Object(library);
        this.add(request, library).add(`${request}.assert`, assert);
        this.add(`${request}.Assertion`, Assertion?.prototype).add(`${request}.Test`, Test?.prototype);
      }
      return library;
    });
    return this;
  }

  check() {
    for (const [name, isIntact] of this.#isIntact) {
      if (isIntact()) continue;
      this.#isIntact.delete(name);
      this.#tell(name);
    }
  }
}

module.exports = { Watch };
