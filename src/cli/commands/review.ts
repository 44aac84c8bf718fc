import type { Command } from 'commander';
import { withSubject } from '../../gate/subject.ts';
import type { Change } from '../../git/change.ts';
import { DEFAULT_CROSS_REVIEWERS } from '../../review/spec.ts';
import { DEFAULT_CONFIG_PATHS } from '../../settings/load.ts';
import { parseDiff } from '../../git/diff-parse.ts';
import type { JobContext } from '../../support/context.ts';
import { withContext } from '../context.ts';
import { addAgentFlags, collect, examples, formatOption, type AgentFlags } from '../options.ts';
import { reviewAndReport, type ReportFlags } from '../review-command.ts';
import { readGivenDiff, readNamedChange, type SourceFlags } from '../review-source.ts';
import { loadCliSettings } from '../settings.ts';

interface Flags extends AgentFlags, SourceFlags, ReportFlags {
  agent?: string[];
  agents?: string[];
  lanes?: string[];
  allLanes?: boolean;
  crossReview?: boolean;
  crossReviewers?: string;
  failOn?: string;
  maintainerMode?: boolean;
  minScore?: string;
  parallel?: boolean;
}

type Source = { change: Change } | { diff: Buffer };

export function register(program: Command): void {
  const command = program
    .command('review')
    .description("have agents review a change in lanes, and check each other's findings")
    .option('--diff <file>', 'review a diff; by default it is read from standard input')
    .option('--commit <ref>', 'review one commit')
    .option('--branch <range>', 'review BASE...HEAD')
    .option('--base <ref>', 'review the change since the merge base with this ref')
    .option('--head <ref>', 'the end of that change (default: HEAD)')
    .option('--agents <names>', 'agents, by comma', collect)
    .option('-a, --agent <name>', 'an agent or agent:model; repeatable', collect)
    .option(
      '--lanes <names>',
      'lanes, by comma (default: null-safety, type-safety, error-handling, contracts)',
      collect,
    )
    .option('--all-lanes', 'give every lane to every agent')
    .option('--cross-review', "have the agents confirm or dispute each other's findings")
    .option(
      '--cross-reviewers <count>',
      'agents that check each finding; 0 skips that (default with --cross-review: 2)',
    )
    .option('--fail-on <severity>', 'exit with 1 on a finding of critical, error, warning or info, or worse')
    .option('--maintainer-mode', 'also judge the change by the maintainer rubric')
    .option('--min-score <score>', 'exit with 1 below this rubric score; implies --maintainer-mode')
    .option('-p, --parallel', 'run the lanes at the same time (the default)')
    .option('--no-parallel', 'run them one after another');
  addAgentFlags(command)
    .addOption(formatOption('terminal', 'markdown', 'json'))
    .option('-o, --output <file>', 'write the report here, not to stdout')
    .option('--no-color', 'print no colour')
    .addHelpText(
      'after',
      examples(
        'patchrace review --base main --agents claude,codex --cross-review',
        'git diff | patchrace review --agents claude --lanes security,logic',
        'patchrace review --commit HEAD --fail-on error --format markdown --output review.md',
      ),
    )
    .action(runReviewCommand);
}

async function runReviewCommand(flags: Flags): Promise<void> {
  // Read first, so that Ctrl-C still ends a wait for standard input.
  const diff = await readGivenDiff(flags);
  await withContext(async (context) => {
    const source = diff === undefined ? { change: await readNamedChange(context, flags) } : { diff };
    const layers = await loadSettings(context, flags, source);
    if (flags.crossReview)
      layers.overrides.cross_reviewers ??= layers.settings.cross_reviewers || DEFAULT_CROSS_REVIEWERS;
    const rubric = flags.maintainerMode === true || flags.minScore !== undefined;
    await reviewAndReport({ ...context, ...layers, source, rubric, save: flags.save }, flags);
  });
}

function loadSettings(context: JobContext, flags: Flags, source: Source): ReturnType<typeof loadCliSettings> {
  const values = {
    agents: [...(flags.agent ?? []), ...(flags.agents ?? [])].join(','),
    lanes: flags.lanes?.join(','),
    all_lanes: flags.allLanes,
    cross_reviewers: flags.crossReviewers,
    fail_on: flags.failOn,
    min_score: flags.minScore,
    parallel: flags.parallel,
  };
  if ('change' in source) return loadCliSettings(context, flags, { change: source.change, values });
  // A loose diff is reviewed by the settings on disk, unless it may be what put them there.
  if (!parseDiff(source.diff).some(({ path }) => DEFAULT_CONFIG_PATHS.includes(path))) {
    return loadCliSettings(context, flags, { values });
  }
  return withSubject(context, source, ({ sides }) =>
    loadCliSettings(context, flags, { change: sides, repository: sides?.repository, values }),
  );
}
