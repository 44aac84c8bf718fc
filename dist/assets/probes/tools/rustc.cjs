'use strict';
const { resolve } = require('node:path');

/**
 * Makes a reader for the lines of a Cargo build, which tells of each error with the file that it is in.
 * @param {(file: string | undefined, message: string) => void} onError
 * @param {string} root The workspace, to which the compiler's paths are relative.
 */
function watchCompiler(onError, root) {
  let error = '';
  return (/** @type {string} */ line) => {
    const place = /^\s*--> (.+):\d+:\d+$/.exec(line)?.[1];
    if (place && error) onError(resolve(root, place), error);
    if (/^error: (could not compile|failed to)/.test(line) && error) onError(undefined, error);
    error = /^error(\[\w+\])?: (?!could not compile)/.test(line) ? line : place ? '' : error;
  };
}

module.exports = { watchCompiler };
