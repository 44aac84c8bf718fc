import { Option, type Command } from 'commander';
import { findBaseTarget, findForkPoint } from '../../git/default-branch.ts';
import type { GateRecord } from '../../gate/gate.ts';
import { changeSubject, withSubject, type Subject } from '../../gate/subject.ts';
import { resolveCommit, type BaseTarget } from '../../git/change.ts';
import { diffTooLarge, MAX_DIFF_BYTES } from '../../git/diff-limits.ts';
import { openRange } from '../../git/diff-range.ts';
import { withSharedReader } from '../../git/objects.ts';
import { openRepository } from '../../git/repository.ts';
import { beginRecord } from '../../record/begin.ts';
import { renderGate } from '../../report/terminal/gate.ts';
import { notesWithTime } from '../../report/time.ts';
import { DEFAULT_CONFIG_PATHS } from '../../settings/load.ts';
import { mergeSettings } from '../../settings/merge.ts';
import type { JobContext } from '../../support/context.ts';
import { readInput } from '../../support/input.ts';
import { withContext } from '../context.ts';
import { tuneForShortRun } from '../engine.ts';
import { EXIT } from '../exit.ts';
import { addCommonFlags, examples, formatOption, type CommonFlags } from '../options.ts';
import { print, printData, printJson, useColor, writeOutput } from '../output.ts';
import { loadCliSettings, minScoreFlag } from '../settings.ts';

interface Flags extends CommonFlags {
  base?: string;
  head?: string;
  diff?: string;
  minScore?: string;
  sandbox?: string;
  sarif?: string;
  format: 'terminal' | 'markdown' | 'json' | 'sarif';
  color: boolean;
}

export function register(program: Command): void {
  const command = program
    .command('gate')
    .description('judge a change with the maintainer rubric, and with tests and lint if their commands are set')
    .option('--base <ref>', 'what to compare with, from the merge base; by default the default branch')
    .option('--head <ref>', 'the commit to judge; by default this branch with its uncommitted work')
    .addOption(new Option('--diff <file>', 'judge a diff instead; - reads standard input').conflicts(['base', 'head']))
    .option('--min-score <score>', 'the score needed to pass; 80 by default');
  addCommonFlags(command)
    .option('--sandbox <mode>', 'for tests and lint: auto, required or off')
    .option('--time-limit <duration>', 'time for setup, tests and lint together')
    .option('--sarif <file>', 'also write the findings there as SARIF')
    .addOption(formatOption('terminal', 'markdown', 'json', 'sarif'))
    .addOption(new Option('--json', 'the same as --format json').implies({ format: 'json' }))
    .option('--no-color', 'print no colour')
    .addHelpText(
      'after',
      examples(
        'patchrace gate',
        'patchrace gate --base main --head my-branch --min-score 85',
        'git diff | patchrace gate --diff -',
      ),
    )
    .action(async (flags: Flags) => {
      // Read first, so that Ctrl-C still ends a wait for standard input.
      const diff = flags.diff === undefined ? undefined : await readInput(flags.diff, MAX_DIFF_BYTES, diffTooLarge);
      const record = await withContext((context) => runGate(context, flags, diff));
      await report(record, flags);
      process.exitCode = EXIT[record.gate.verdict];
    });
}

async function runGate(context: JobContext, flags: Flags, diff: Buffer | undefined): Promise<GateRecord> {
  const started = beginRecord('gate');
  const threshold = minScoreFlag(flags.minScore);
  const readAndJudge = async (subject: Subject): Promise<GateRecord> => {
    const reading = subject.readFiles();
    // A loose diff is judged by the settings on disk, unless it may be what put them there.
    const fromDisk = diff !== undefined && !(await reading).some(({ path }) => DEFAULT_CONFIG_PATHS.includes(path));
    const source = { change: fromDisk ? undefined : subject.sides, repository: subject.sides?.repository };
    // The rubric loads while git works.
    const [files, loaded, { judgeSubject }] = await Promise.all([
      reading,
      loadCliSettings(context, flags, source),
      import('../../gate/gate.ts'),
    ]);
    const settings = mergeSettings(loaded.settings, loaded.overrides, threshold);
    tuneForShortRun();
    return judgeSubject(started, subject, files, { ...context, settings, notes: loaded.notes });
  };
  const judge = (subject: Subject): Promise<GateRecord> =>
    withSharedReader(subject.sides?.repository, () => readAndJudge(subject));

  if (flags.head === undefined) {
    return withSubject(context, diff === undefined ? { workingTree: { base: flags.base } } : { diff }, judge);
  }
  const { base, head } = flags;
  const here = { directory: context.cwd, env: context.env, signal: context.signal };
  const findTarget = async (): Promise<BaseTarget> => findBaseTarget(here, base, await resolveCommit(here, head));
  const findBase = async (): Promise<string> => {
    // Outside a repository it is this that explains the failure.
    const repository = await openRepository(context);
    return (await findForkPoint(repository, await resolveCommit(here, head))).base;
  };
  const { repository, range } = await openRange(context, base ?? (await findBase()), head);
  return judge(changeSubject(repository, range, findTarget));
}

async function report(record: GateRecord, { format, sarif, color }: Flags): Promise<void> {
  const toSarif = async (): Promise<string> => (await import('../../report/sarif.ts')).renderSarif(record);
  if (format === 'json') printJson(record);
  else if (format === 'sarif') printData(await toSarif());
  else if (format === 'markdown') print(await (await import('../../report/markdown/record.ts')).renderMarkdown(record));
  else print(renderGate(record.gate, { color: color && useColor(), notes: notesWithTime(record) }));
  if (sarif !== undefined) await writeOutput(sarif, await toSarif());
}
