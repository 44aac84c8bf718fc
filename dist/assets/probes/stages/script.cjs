'use strict';
// Rewrites a shell line so that each stage runs whatever became of the one before, and tells how it ended down the
// pipe that src/judge/runners/stages.ts reads. Run as a program, it does so for a package script.
const { randomBytes } = require('node:crypto');
const { join, resolve } = require('node:path');
const { oneLine, readSelection } = require('../selection.cjs');
const { splitStages } = require('./split.cjs');

const LONGEST_TEXT = 300;
const SHELL_VARIABLES = ['npm_config_script_shell', 'pnpm_config_script_shell'];

/** @param {string} text */
const quoted = (text) => `'${text.replaceAll("'", String.raw`'\''`)}'`;

/**
 * The folders in which a run of a few tests has no use for this stage.
 * @param {import('../selection.cjs').Selection | undefined} selection
 * @param {import('./split.cjs').Stage} stage
 */
function foldersToSkipIn(selection, { text, kind }) {
  if (!selection || kind === 'setting') return [];
  const written = oneLine(text.replaceAll(selection.root, '.'));
  return selection.skippedStages
    .filter(({ text: known }) => (known.endsWith('…') ? written.startsWith(known.slice(0, -1)) : written === known))
    .map(({ folder }) => resolve(selection.root, folder));
}

/**
 * @param {string} line
 * @param {{ folder: string, isPackageScript: boolean, splitsScripts: boolean, forgives: boolean }} options
 */
function toStagedScript(line, { folder, isPackageScript, splitsScripts, forgives }) {
  const pipe = quoted(join(folder, 'keys'));
  // A package manager stops at the first script that fails, so the failure goes down the pipe alone.
  const leave = isPackageScript ? 'exit 0' : 'exit $patchrace_first';
  const selection = readSelection(folder);
  const stages = splitStages(line).flatMap(({ text, kind }, index, all) => {
    // The stages share one shell, as they were written to. One that may end it gets a copy.
    const mayEndShell = index === all.length - 1 || /^(\w+=\S* +)*exec /.test(text);
    const id = randomBytes(6).toString('hex');
    const description = Buffer.from(text.slice(0, LONGEST_TEXT)).toString('hex');
    const variables = [
      `PATCHRACE_STAGE=${id}`,
      // What reads a runner's output may fail on seeing its failures, and would pass for a second fault.
      `PATCHRACE_GO_ON=${forgives && kind !== 'pipeline' ? '1' : ''}`,
      ...(kind === 'delegating' && splitsScripts
        ? SHELL_VARIABLES.map((name) => `${name}=${quoted(join(folder, 'shell'))}`)
        : []),
    ];
    const lines = [
      `: >${quoted(join(folder, `${id}.began`))}`,
      `printf '\\nbegin %s %s %s %s %s\\n' ${id} "\${patchrace_parent:--}" ${kind} ${description || '20'} "$PWD" >&9`,
      `export ${variables.join(' ')}`,
      mayEndShell ? `(eval ${quoted(text)}) 9>&-` : `eval ${quoted(text)} 9>&-`,
      'patchrace_code=$?',
      `: >${quoted(join(folder, `${id}.ended`))}`,
      `unset ${SHELL_VARIABLES.join(' ')}`,
      `printf '\\nend %s %s\\n' ${id} $patchrace_code >&9`,
      '[ $patchrace_first != 0 ] || patchrace_first=$patchrace_code',
      ...(kind === 'setting' ? [`[ $patchrace_code = 0 ] || ${leave}`] : []),
    ];
    const skippedIn = foldersToSkipIn(selection, { text, kind }).map(quoted).join(' | ');
    return skippedIn === '' ? lines : [`case $(pwd -P) in ${skippedIn}) ;; *)`, ...lines, ';; esac'];
  });
  return [
    `unset ${SHELL_VARIABLES.join(' ')}`,
    `[ -p ${pipe} ] || exec /bin/sh -c ${quoted(line)}`,
    `exec 9>>${pipe}`,
    `patchrace_first=0 patchrace_parent=${isPackageScript ? '$PATCHRACE_STAGE' : ''}`,
    ...stages,
    leave,
  ].join('\n');
}

if (require.main === module) {
  const [folder = '', line = ''] = process.argv.slice(2);
  const forgives = Boolean(process.env.PATCHRACE_GO_ON);
  process.stdout.write(toStagedScript(line, { folder, isPackageScript: true, splitsScripts: true, forgives }));
}

module.exports = { toStagedScript };
