'use strict';
// Splits a shell line at its `&&`. Whatever is not plainly such a chain stays one stage, and runs as it was written.

/**
 * `setting` changes or asks about the shell's state, and nothing runs after it has failed. `delegating` is a package
 * manager, whose scripts are split in turn. `script` may hold further steps, and stop at the first that fails.
 * @typedef {'setting' | 'delegating' | 'script' | 'pipeline' | 'plain'} StageKind
 * @typedef {{ text: string, kind: StageKind }} Stage
 */

const TOKEN = /\\[^]|'[^']*'|"(?:[^"\\]|\\[^])*"|`[^`]*`|\$\{[^{}]*\}|&&|\|\||\d*[<>]&|<<|\[\[|[^]/g;
const ASSIGNMENTS = /^(\w+=("[^"]*"|'[^']*'|\$\([^()]*\)|[^\s"'])*(\s+|$))*/;
const LAUNCHERS = /^((cross-env|env|corepack|npx|exec|time|(bundle|pnpm) exec|(uv|poetry) run)\s+(\w+=\S*\s+)*)*/;
const SETTING = /^(|cd|pushd|export|unset|umask|ulimit|\.|source|test|\[|command|type|which|mkdir)$/;
const DELEGATING = /^(npm|pnpm|yarn|bun|run-[sp]|npm-run-all2?|lerna|turbo|nx|concurrently)$/;
const SCRIPT = /^((ba|da|z)?sh|make|just|task|rake|tox|nox|composer|xargs|find|mvnw?|gradlew?|.*\.sh)$/;
const KEEPS_GOING = /\s(-fae|--fail-at-end|--continue)(\s|$)/;
const CONTROL = /^(if|for|while|until|case|function|set|trap|exit|eval|\{)$/;

/**
 * @param {string} line
 * @returns {Stage[]}
 */
function splitStages(line) {
  const whole = [{ text: line.trim(), kind: /** @type {const} */ ('script') }];
  /** @type {{ text: string, piped: boolean }[]} */
  const parts = [{ text: '', piped: false }];
  let depth = 0;
  for (const token of line.trim().match(TOKEN) ?? []) {
    const part = parts[parts.length - 1];
    if (!part || ['<<', '[[', "'", '"', '`'].includes(token) || (token === '#' && /(^|\s)$/.test(part.text)))
      return whole;
    if (token === '(' || token === ')') depth += token === '(' ? 1 : -1;
    const continues = token === '\n' && /(^|\|)\s*$/.test(part.text);
    if (depth < 0 || (depth === 0 && !continues && [';', '\n', '&', '||'].includes(token))) return whole;
    if (depth === 0 && token === '&&') parts.push({ text: '', piped: false });
    else part.text += token === '\\\n' ? '' : token;
    part.piped ||= depth === 0 && token === '|';
  }
  const stages = parts.map(({ text, piped }) => ({ text: text.trim(), piped }));
  const isOdd = stages.some(({ text }) => text === '' || text.includes('$?') || CONTROL.test(programOf(text)));
  return depth !== 0 || isOdd
    ? whole
    : stages.map(({ text, piped }) => ({ text, kind: piped ? 'pipeline' : kindOf(text) }));
}

/** @param {string} text */
function programOf(text) {
  return /^\S*/.exec(text.replace(ASSIGNMENTS, '').replace(LAUNCHERS, ''))?.[0] ?? '';
}

/**
 * @param {string} text
 * @returns {StageKind}
 */
function kindOf(text) {
  const program = programOf(text);
  if (SETTING.test(program)) return 'setting';
  if (DELEGATING.test(program)) return 'delegating';
  if (KEEPS_GOING.test(text)) return 'plain';
  const isOwnProgram = program.includes('/') && !/(^|\/)(\.bin|vendor\/bin|\.?venv\/bin)\/|^\//.test(program);
  return program.startsWith('(') || isOwnProgram || SCRIPT.test(program.replace(/.*\//, '')) ? 'script' : 'plain';
}

module.exports = { splitStages };
