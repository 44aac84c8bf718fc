'use strict';
// Reads which tests a run is for, as src/judge/runners/selection-file.ts wrote it. Paths are absolute and real.
const { readFileSync } = require('node:fs');
const { join } = require('node:path');
const { pathToFileURL } = require('node:url');
const { stripVTControlCharacters } = require('node:util');
const { VARIABLE } = require('./report.cjs');

/**
 * @typedef {{ root: string, tests: Record<string, string[]>, otherFiles: string[],
 *   skippedStages: { text: string, folder: string }[] }} Written
 * @typedef {NonNullable<ReturnType<typeof readSelection>>} Selection
 */

const SEPARATOR = ' > ';
const INVISIBLE = /[^\P{Cc}\n\t]|[\p{Cf}\p{Default_Ignorable_Code_Point}]/gu;
const PATH_START = /(?<![\w./-])(?=[\w-]+[./]\w)/;

/** @param {string} text */
const oneLine = (text) => stripVTControlCharacters(text).replace(INVISIBLE, '').replace(/\s+/g, ' ').trim();

/** @param {string} text */
const escaped = (text) => text.replace(/[\\^$.*+?()[\]{}|/]/g, '\\$&');

/**
 * @param {string} title
 * @param {string} group
 */
const isWithin = (title, group) => `${title}${SEPARATOR}`.startsWith(`${group}${SEPARATOR}`);

/** Undefined in a whole run. Call it before `claimReport`, which takes the folder out of the environment. */
function readSelection(folder = process.env[VARIABLE]) {
  /** @type {Written} */
  let written;
  try {
    if (!folder) return undefined;
    written = JSON.parse(readFileSync(join(folder, 'selection.json'), 'utf8'));
  } catch {
    return undefined;
  }
  const tests = new Map(Object.entries(written.tests));
  const others = new Set(written.otherFiles);
  const roots = [pathToFileURL(written.root).href, written.root];

  /** @param {string[]} titles Joined as in src/judge/runners/cases.ts. */
  const titleOf = (titles) =>
    titles
      .map((title) => roots.reduce((rest, root) => rest.replaceAll(`${root}/`, '').replaceAll(root, '.'), title))
      .map(oneLine)
      .filter(Boolean)
      .join(SEPARATOR);

  return {
    ...written,
    folder,
    files: [...tests.keys()],
    /** Empty for a file that is wanted whole. */
    titlesIn: (/** @type {string} */ file) => tests.get(file),
    /** For a file that the runner takes for one with tests. */
    leavesOut: (/** @type {string} */ file) => !tests.has(file),
    /** For a file that may as well be a helper. */
    isOtherTestFile: (/** @type {string} */ file) => others.has(file) && !tests.has(file),

    /**
     * Whether a test or group is wanted, lies in one that is, or may hold one.
     * @param {string} file
     * @param {string[]} titles As they are reported.
     */
    wants(file, titles) {
      const [wanted, own] = [tests.get(file), titleOf(titles)];
      if (wanted === undefined) return false;
      return wanted.length === 0 || own === '' || wanted.some((title) => isWithin(title, own) || isWithin(own, title));
    },

    /**
     * Those of a file's tests that need not run. None, if a wanted title is not among them: it may be that of a hook.
     * @template Test
     * @param {string} file
     * @param {Test[]} declared
     * @param {(test: Test) => string[]} titlesOf
     */
    unwanted(file, declared, titlesOf) {
      const wanted = tests.get(file);
      if (wanted === undefined) return declared;
      const titles = declared.map((test) => titleOf(titlesOf(test)));
      // A title with a number is also listed without it.
      const isFound = (/** @type {string} */ title) =>
        / #\d+$/.test(title) || titles.some((own) => isWithin(own, title));
      if (wanted.length === 0 || !wanted.every(isFound)) return [];
      return declared.filter((_, index) => !wanted.some((title) => isWithin(titles[index] ?? '', title)));
    },

    /**
     * A regular expression for a title as its runner has it: with any white space, with or without our separators,
     * with whole paths, and with the joiners of emoji.
     * @param {string} title
     */
    patternFor: (title) =>
      title
        .split(PATH_START)
        .map((part) => escaped(part).replace(/ (> )?/g, (_, separator) => (separator ? '(?:\\s+>)?\\s+' : '\\s+')))
        .map((part) => part.replace(/[^ -~]/gu, '$&[\\u200b-\\u200f\\ufe0f]*'))
        .map((part) => `(?:${escaped(written.root)}\\/)?${part}`)
        .join(''),
  };
}

/**
 * What the outermost group of a test may be called, since a name may itself hold the separator.
 * @param {string} title
 */
const outermostNames = (title) =>
  title.split(SEPARATOR).map((_, index, parts) => parts.slice(0, index + 1).join(SEPARATOR));

module.exports = { oneLine, outermostNames, readSelection };
