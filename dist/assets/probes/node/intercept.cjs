'use strict';
const Module = require('node:module');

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

/**
 * Lets `intercept` see, and replace, what each `require` returns.
 * @param {(request: string, load: () => unknown) => unknown} intercept
 */
function interceptRequire(intercept) {
  const load = Reflect.get(Module, '_load');
  /** @type {(this: unknown, request: string, ...rest: unknown[]) => unknown} */
  const intercepted = function (request, ...rest) {
    return intercept(request, () => Reflect.apply(load, this, [request, ...rest]));
  };
  Reflect.set(Module, '_load', intercepted);
}

/**
 * Has the entry script wait for `prepare`, which can then import the runner's modules. It runs whatever comes of that.
 * @param {() => Promise<unknown>} prepare
 */
function delayMain(prepare) {
  const { runMain } = Module;
  const runPrepared = async () => {
    Object.assign(Module, { runMain });
    await Promise.allSettled([prepare()]);
    runMain();
  };
  Object.assign(Module, { runMain: runPrepared });
}

/**
 * Shows `decide` the exit code once, after every listener that could set it. It may return another.
 * @param {(code: number) => number | void} decide
 */
function afterExitListeners(decide) {
  let isDecided = false;
  const once = (/** @type {number} */ code) => {
    if (isDecided) return code;
    isDecided = true;
    return decide(code) ?? code;
  };
  const { emit } = process;
  /** @type {(this: unknown, name: string, ...rest: unknown[]) => unknown} */
  const emitThenDecide = function (name, ...rest) {
    const result = Reflect.apply(emit, this, [name, ...rest]);
    if (name !== 'exit') return result;
    const code = Number(process.exitCode ?? 0);
    const decided = once(code);
    if (decided !== code) process.exitCode = decided;
    return result;
  };
  Reflect.set(process, 'emit', emitThenDecide);
  // tape calls process.exit() from its listener, which then never returns.
  const reallyExit = Reflect.get(process, 'reallyExit');
  Reflect.set(process, 'reallyExit', (code = 0) => Reflect.apply(reallyExit, process, [once(code)]));
}

module.exports = { afterExitListeners, delayMain, editChildEnvironments, interceptRequire, observeUntil };
