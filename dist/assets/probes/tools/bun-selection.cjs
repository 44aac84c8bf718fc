'use strict';
// Prints, one to a line, the options that narrow `bun test` to the selection. Usage: bun-selection.cjs [ARGUMENT]...
// Paths would add to the user's own, so the other files are ignored instead.
const { existsSync, readFileSync } = require('node:fs');
const { relative } = require('node:path');
const { readSelection } = require('../selection.cjs');

const settings = existsSync('bunfig.toml') ? readFileSync('bunfig.toml', 'utf8') : '';
const uses = (/** @type {RegExp} */ option) => process.argv.slice(2).some((word) => option.test(word));

/** @param {import('../selection.cjs').Selection} selection */
function ignoringOptions({ otherFiles, isOtherTestFile }) {
  // The option displaces the setting, and a shard is cut from the files that are left.
  if (settings.includes('pathIgnorePatterns') || uses(/^--(shard|config|cwd)\b|^-c/)) return [];
  const paths = otherFiles.filter(isOtherTestFile).map((file) => relative('.', file));
  return paths.filter((path) => /^\w[\w ./@-]*$/.test(path)).map((path) => `--path-ignore-patterns=${path}`);
}

/** @param {import('../selection.cjs').Selection} selection */
function nameOptions({ files, titlesIn, patternFor }) {
  const wanted = files
    .filter((file) => /\.[cm]?[jt]sx?$/.test(file) && existsSync(file))
    .map((file) => titlesIn(file) ?? []);
  const areTests = wanted.every((titles) => titles.length > 0 && !titles.some((title) => title.includes('(unnamed)')));
  if (wanted.length === 0 || !areTests || uses(/^(-t|--test-name-pattern|--grep)/)) return [];
  return [`--test-name-pattern=^\\s*(?:${wanted.flat().map(patternFor).join('|')})\\s*$`];
}

const selection = readSelection();
if (selection)
  console.log(['--pass-with-no-tests', ...ignoringOptions(selection), ...nameOptions(selection)].join('\n'));
