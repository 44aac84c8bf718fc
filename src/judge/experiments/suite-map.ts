// What whole runs have shown of one command: which stage runs which files, and which stages build.
import type { Selection, Stage, StageName, TestRun } from '../runners/types.ts';
import { needsAllTests, stageKey, type Scope } from '../results/scope.ts';

interface KnownStage {
  /** Itself, and the stages that started it. */
  names: StageName[];
  files: Set<string>;
  isOfTests: boolean;
  /** It wrote in the tree before a stage with tests ran. */
  builds: boolean;
}

/** It only ever learns that more has to run, so no patch can have a stage left out for another. */
export class SuiteMap {
  readonly #stages = new Map<string, KnownStage>();
  readonly #files = new Set<string>();
  #selects = false;
  #ignoresSelection = false;

  get canSelect(): boolean {
    return this.#selects && !this.#ignoresSelection;
  }

  learn({ canSelect, tests, stages }: TestRun): void {
    // A report file may not say where its tests are.
    this.#selects ||= canSelect === true && tests.filter(({ file }) => file !== undefined).length > tests.length / 2;
    for (const { file, failure } of tests) if (file !== undefined && failure?.kind !== 'load') this.#files.add(file);
    const lastWithTests = stages.findLastIndex(({ hasTests }) => hasTests);
    for (const [index, stage] of stages.entries()) this.#add(stage, index < lastWithTests && stage.writes !== false);
  }

  /** A wrapper may keep the selection from the runner, and a few tests then cost as much as all. */
  learnFromPart({ tests }: TestRun, { otherFiles }: Selection): void {
    const ran = new Set(tests.filter(({ status }) => status !== 'skipped').map(({ file }) => file));
    this.#ignoresSelection ||= otherFiles.filter((file) => ran.has(file)).length > Math.max(1, otherFiles.length / 2);
  }

  select({ tests, everyStage }: Scope): Selection {
    const stages = [...this.#stages.values()];
    const wanted = [...tests.keys()].sort();
    const isInNoStage = wanted.some((file) => !stages.some(({ files }) => files.has(file)));
    const hasBearing = ({ isOfTests, files, builds }: KnownStage): boolean =>
      isOfTests
        ? isInNoStage || wanted.some((file) => files.has(file)) || (everyStage && builds)
        : everyStage || builds;
    const needed = new Set(stages.filter(hasBearing).flatMap(({ names }) => names.map(stageKey)));
    const skipped = stages.flatMap(({ names }) => names).filter((name) => !needed.has(stageKey(name)));
    return {
      tests: Object.fromEntries(wanted.map((file) => [file, [...(tests.get(file) ?? [])].sort()])),
      otherFiles: [...this.#files].filter((file) => !tests.has(file)),
      skippedStages: [...new Map(skipped.map((name) => [stageKey(name), name])).values()],
    };
  }

  #add(stage: Stage, builds: boolean): void {
    const { text, folder, within = [], files = [] } = stage;
    const known = this.#stages.get(stageKey(stage));
    this.#stages.set(stageKey(stage), {
      names: [...(known?.names ?? []), { text, folder }, ...within],
      files: new Set([...(known?.files ?? []), ...files]),
      isOfTests: known?.isOfTests === true || needsAllTests(stage),
      builds: known?.builds === true || builds,
    });
  }
}
