import type { Purpose } from '../../record/vocabulary.ts';
import { memoize } from '../../support/memoize.ts';
import { DEFAULT_TEST_TIMEOUT } from '../../workspace/commands.ts';
import type { Workspace } from '../../workspace/workspace.ts';
import type { Scope } from '../results/scope.ts';
import { toSuite, type Suite } from '../results/suite.ts';
import { Titles } from '../results/titles.ts';
import type { TestRun } from '../runners/types.ts';
import { runOnTree, type RunOrder } from './run-on-tree.ts';
import { SuiteMap } from './suite-map.ts';

/** Once the suite's own time is known, a patch that hangs is given up on sooner, unless `test_timeout` is set. */
const HANG = { leastSeconds: 600, timesTheSuite: 3 };

/**
 * Runs these tests on that tree, each time in a clean worktree with a new home. The same question is answered once,
 * and `round` counts the times that it is meant to be asked again. Where setup fails, the answer is a run that says so.
 */
export interface Tester {
  workspace: Workspace;
  test(command: string, tree: string, round?: number): Promise<Suite>;
  /** Undefined where the command has not shown that it can run a part. The result is to be spliced into a whole one. */
  testPart(command: string, tree: string, scope: Scope, round?: number): Promise<Suite | undefined>;
  /** A command of which only the stages count. */
  lint(command: string, tree: string): Promise<Suite>;
  /** Whether `test` would cost nothing. */
  hasTested(command: string, tree: string): boolean;
  canSelect(command: string): boolean;
  /** How long a run is likely to take. */
  secondsFor(kind: 'whole' | 'part'): number;
  /** It changes when a rerun has shown that titles vary. Suites that were read before then have the old names. */
  titlesLearnt(): number;
  /** Says that no entry wrote this tree, so that later runs may start from what it builds. */
  trust(tree: string): void;
  /** The same tester, with its runs counted under another heading of the report. */
  for(purpose: Purpose): Tester;
}

interface Memory {
  runs: Map<string, Promise<TestRun>>;
  mapOf: (command: string) => SuiteMap;
  titles: Titles;
  /** Of the longest sound run of a trusted tree, of the last run of a part, and of the last whole run. */
  seconds: { whole?: number; part?: number; last?: number };
}

/** By `Workspace.setupKey`, so that a gate, a race and a replay of one change ask nothing twice. */
const memories = new WeakMap<object, Memory>();

function memoryOf({ setupKey }: Workspace): Memory {
  const memory = memories.get(setupKey) ?? {
    runs: new Map(),
    mapOf: memoize(() => new SuiteMap()),
    titles: new Titles(),
    seconds: {},
  };
  memories.set(setupKey, memory);
  return memory;
}

export function createTester(workspace: Workspace): Tester {
  const { settings, start, arena } = workspace;
  const { runs, mapOf, titles, seconds } = memoryOf(workspace);
  const trusted = new Set([start.tree, start.base?.tree]);

  const once = (question: unknown[], find: () => Promise<TestRun>): Promise<TestRun> => {
    const answer = runs.get(JSON.stringify(question)) ?? find();
    runs.set(JSON.stringify(question), answer);
    return answer;
  };
  const earlier = (question: unknown[]): Promise<TestRun> | undefined => runs.get(JSON.stringify(question));
  const timeoutSeconds = (): number =>
    settings.test_timeout ??
    (seconds.whole === undefined
      ? DEFAULT_TEST_TIMEOUT
      : Math.max(HANG.leastSeconds, HANG.timesTheSuite * seconds.whole));

  const run = async (purpose: Purpose, tree: string, order: Omit<RunOrder, 'timeoutSeconds'>): Promise<TestRun> => {
    const done = await runOnTree(workspace, tree, {
      ...order,
      timeoutSeconds: timeoutSeconds(),
      // A change must have no say in how its base fares.
      lineage: tree === start.base?.tree ? tree : start.tree,
      // What a part builds is little, and a replay would then start from that.
      seeds: trusted.has(tree) && order.readsTests !== false && !(order.selection && arena.expectsReplay),
    });
    if (!done.setupFailed) arena.clock.spend(purpose, done.result.seconds, order.selection ? 'part' : 'whole');
    return done;
  };
  const reportGlob = settings.test_report;

  const whole = (purpose: Purpose, command: string, tree: string, round: number): Promise<TestRun> =>
    once([command, tree, round], async () => {
      const first = round === 0 ? undefined : await whole(purpose, command, tree, 0);
      const done = await run(purpose, tree, { command, reportGlob });
      if (first !== undefined) titles.learn(first, done);
      mapOf(command).learn(done);
      const isTelling = trusted.has(tree) && done.complete && done.tests.some(({ status }) => status === 'passed');
      seconds.last = done.result.seconds;
      if (isTelling) seconds.whole = Math.max(seconds.whole ?? 0, done.result.seconds);
      return done;
    });

  const part = (purpose: Purpose, command: string, tree: string, scope: Scope, round: number): Promise<TestRun> => {
    const selection = mapOf(command).select(scope);
    const question = [command, tree, selection.tests, selection.skippedStages];
    return once([...question, round], async () => {
      const done = await run(purpose, tree, { command, reportGlob, selection });
      const isByFile = Object.values(selection.tests).every((wanted) => wanted.length === 0);
      const first = earlier([command, tree, 0]) ?? (round > 0 ? earlier([...question, round - 1]) : undefined);
      if (isByFile && first !== undefined) titles.learn(await first, done);
      mapOf(command).learnFromPart(done, selection);
      if (done.complete) seconds.part = done.result.seconds;
      return done;
    });
  };

  const view = (purpose: Purpose): Tester => ({
    workspace,
    test: async (command, tree, round = 0) => toSuite(titles.steady(await whole(purpose, command, tree, round))),
    testPart: async (command, tree, scope, round = 0) =>
      mapOf(command).canSelect ? toSuite(titles.steady(await part(purpose, command, tree, scope, round))) : undefined,
    lint: async (command, tree) =>
      toSuite(await once([command, tree, 'lint'], () => run('lint', tree, { command, readsTests: false }))),
    hasTested: (command, tree) => earlier([command, tree, 0]) !== undefined,
    canSelect: (command) => mapOf(command).canSelect,
    secondsFor: (kind) => seconds[kind] ?? seconds.whole ?? seconds.last ?? 0,
    titlesLearnt: () => titles.count,
    trust: (tree) => void trusted.add(tree),
    for: view,
  });
  return view('start');
}
