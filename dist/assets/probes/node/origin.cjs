'use strict';
// Runners that have no notion of a test file: which script uses them, and which file declares a test.
const { readFileSync } = require('node:fs');
const { isAbsolute } = require('node:path');
const { fileURLToPath } = require('node:url');

/** @param {string} path */
const isProjectFile = (path) => isAbsolute(path) && !path.includes('/node_modules/') && !path.startsWith(__dirname);

/**
 * @param {string} entry
 * @param {string} name A package or a built-in module.
 */
function importsModule(entry, name) {
  if (!isProjectFile(entry)) return false;
  try {
    return new RegExp(String.raw`\b(from|require\()\s*['"]${name}['"]`).test(readFileSync(entry, 'utf8'));
  } catch {
    return false;
  }
}

/** @returns {NodeJS.CallSite[]} from the innermost outwards */
function callSites() {
  const { prepareStackTrace, stackTraceLimit } = Error;
  Object.assign(Error, { stackTraceLimit: 200, prepareStackTrace: (/** @type {unknown[]} */ ...args) => args[1] });
  const sites = /** @type {unknown} */ (new Error().stack);
  Object.assign(Error, { prepareStackTrace, stackTraceLimit });
  return Array.isArray(sites) ? sites : [];
}

/** The project's file whose top level is running, rather than a helper that it calls or an index that loads it. */
function declaringFile() {
  /** @type {string | undefined} */
  let found;
  for (const site of callSites()) {
    const name = site.getFileName() ?? '';
    const path = name.startsWith('file:') ? fileURLToPath(name) : name;
    if (isProjectFile(path)) found = path;
    else if (found !== undefined && name !== '') break;
  }
  return found;
}

module.exports = { callSites, declaringFile, importsModule, isProjectFile };
