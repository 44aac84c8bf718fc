// What a repository's CI jobs do to set up and test one of its projects.
import { posix } from 'node:path';
import type { TreeReader } from '../../git/diff-types.ts';
import { ECOSYSTEMS } from '../detect/ecosystems.ts';
import { readDevContainer } from './dev-container.ts';
import { openFiles } from './files.ts';
import { toLine, withoutRepeats } from './line.ts';
import { isInside, type Found } from './projects.ts';
import { toSteps, type LearntStep, type Steps } from './steps.ts';
import { COPILOT_SETUP, readJobs, type Job } from './workflows.ts';

/** Steps from one place. `install` ends with the last that installs something, and `build` comes before the first test. */
export interface Learnt extends Record<'install' | 'build' | 'test', LearntStep[]> {
  source: string;
  refused: string[];
  /** Its matrix gives the tests different arguments, so one combination may run only a part of them. */
  varies?: boolean;
}

export interface Lessons {
  copilot?: Learnt;
  devContainer?: Learnt;
  unreadable: string[];
  /** The jobs that test a project, the likeliest first. */
  jobsFor: (project: Found | undefined) => Learnt[];
}

interface ReadJob extends Omit<Job, 'variants'> {
  variants: (Steps & { toolchain: string })[];
}

const PLAIN_NAME = /^((run[-_])?(unit[-_]?)?tests?|testing|unit|ci|build([-_](and[-_])?test)?|main)$/i;
const MOST_JOBS = 2;

export async function readLessons(source: TreeReader, changed: readonly string[]): Promise<Lessons> {
  const tree = openFiles(source);
  const known = new Map<string, Steps>();
  const jobs: ReadJob[] = [];
  for (const job of await readJobs(tree, changed)) {
    const variants: ReadJob['variants'] = [];
    for (const { scripts, actions } of job.variants) {
      const key = JSON.stringify(scripts);
      const steps = known.get(key) ?? (await toSteps(tree, scripts));
      known.set(key, steps);
      variants.push({ ...steps, toolchain: actions.join('\n') });
    }
    jobs.push({ ...job, variants });
  }
  const copilot = jobs.find(({ file }) => COPILOT_SETUP.test(file));
  const container = await readDevContainer(tree);
  const testing = jobs.filter(({ file }) => !COPILOT_SETUP.test(file));
  return {
    copilot: copilot && asSetup(copilot.file, copilot.variants[0]),
    devContainer: container && asSetup(container.file, await toSteps(tree, container.scripts)),
    unreadable: [...tree.unreadable],
    jobsFor: (project) => findJobs(testing, project),
  };
}

function asSetup(source: string, given: Steps | undefined): Learnt | undefined {
  const steps = given?.steps.filter(({ purpose }) => purpose === 'install' || purpose === 'prepare') ?? [];
  return steps.length === 0 ? undefined : { source, refused: given?.refused ?? [], ...split(steps) };
}

function split(steps: LearntStep[]): Pick<Learnt, 'install' | 'build' | 'test'> {
  const firstTest = steps.findIndex(({ purpose }) => purpose === 'test');
  const before = firstTest === -1 ? steps : steps.slice(0, firstTest);
  const installed = before.findLastIndex(({ purpose }) => purpose === 'install') + 1;
  return {
    install: before.slice(0, installed),
    build: before.slice(installed),
    test: steps.slice(before.length, steps.findLastIndex(({ purpose }) => purpose === 'test') + 1),
  };
}

/** Without a project, any test step will do. */
function tests(step: LearntStep, project: Found | undefined): boolean {
  if (project === undefined) return true;
  const { folder, ecosystem } = project;
  const ecosystems = ECOSYSTEMS.filter(({ programs }) => step.programs.some((name) => programs.test(name)));
  const isScript =
    step.programs[0] === undefined || !ECOSYSTEMS.some(({ programs }) => programs.test(step.programs[0] ?? ''));
  if (ecosystems.length > 0 && !ecosystems.includes(ecosystem)) return false;
  const entersIt = step.line.split(/[\s"'=]+/).some((word) => isInside(word.replace(/^\.\//, ''), folder));
  const isInBuildFolder = isInside(step.folder, folder) && /build/.test(step.folder.slice(folder.length));
  return step.folder === folder || isInBuildFolder || (isInside(folder, step.folder) && (isScript || entersIt));
}

function findJobs(jobs: ReadJob[], project: Found | undefined): Learnt[] {
  const candidates = jobs.flatMap((job) => {
    const variants = job.variants
      .filter(({ steps }) => !steps.some((step) => step.purpose === 'partial' && tests(step, project)))
      .map((variant) => ({
        ...variant,
        ...split(
          variant.steps.filter((step) => (step.purpose === 'test' ? tests(step, project) : step.purpose !== 'partial')),
        ),
      }))
      .filter(({ test }) => test.length > 0);
    const lengthOf = ({ test }: Pick<Learnt, 'test'>): number => test.map(({ line }) => line).join().length;
    const [plainest] = variants.toSorted((left, right) => lengthOf(left) - lengthOf(right));
    if (plainest === undefined) return [];
    const varies = new Set(variants.map(({ test }) => toLine(test))).size > 1;
    const oddity = [
      !job.isForPullRequests,
      !PLAIN_NAME.test(job.id.replace(/.* \/ /, '')),
      !PLAIN_NAME.test(posix.parse(job.file).name),
      !/test/i.test(job.id),
    ];
    return [
      {
        job,
        ...plainest,
        varies,
        rank: oddity.reduce((sum, isOdd) => 2 * sum + Number(isOdd), 0) * 1e6 + lengthOf(plainest),
      },
    ];
  });
  candidates.sort((left, right) => left.rank - right.rank);

  const found: Learnt[] = [];
  while (found.length < MOST_JOBS) {
    const [best] = candidates.splice(0, 1);
    if (best === undefined) break;
    // Jobs that differ in their tests alone each run a part of one suite, or the same part once more to measure coverage.
    const siblings = candidates.filter(
      (other) =>
        other.job.file === best.job.file &&
        other.toolchain === best.toolchain &&
        toLine(other.install) === toLine(best.install),
    );
    for (const sibling of siblings) candidates.splice(candidates.indexOf(sibling), 1);
    const parts = [
      best,
      ...siblings.filter(
        ({ job, varies }) => !varies && /test|spec|unit|integration/i.test(job.id) && !/cov/i.test(job.id),
      ),
    ];
    const names = parts.map(({ job }) => `"${job.id}"`).join(', ');
    found.push({
      source: `the ${parts.length > 1 ? 'jobs' : 'job'} ${names} of ${best.job.file}`,
      refused: best.refused,
      varies: best.varies,
      install: best.install,
      build: best.build,
      test: withoutRepeats(
        [...best.test, ...parts.slice(1).flatMap(({ build, test }) => [...build, ...test])],
        best.build,
      ),
    });
  }
  return found;
}
