// The ways to set up and test one project, in the order in which they are tried.
import { posix } from 'node:path';
import type { Learnt, Lessons } from './ci.ts';
import type { Step } from './line.ts';
import type { Found } from './projects.ts';

export interface Recipe {
  /** The same for the same way in another tree. */
  id: string;
  install: Step[];
  /** Runs before each test run, so that nothing is stale. */
  build: Step[];
  test: Step[];
  sources: { setup?: string; test?: string };
  refused: string[];
  isFromCi: boolean;
}

type Setup = Pick<Recipe, 'id' | 'install' | 'build' | 'refused'> & { source?: string };

const PYTHON = /^(python3?|pip3?|uv|poetry|pdm|pipenv|pytest|tox|nox)$/;

export function listRecipes(project: Found | undefined, lessons: Lessons | undefined): Recipe[] {
  const own = recipesOf(project, lessons);
  const twins = project?.twin === undefined ? [] : recipesOf(project.twin, lessons);
  const usesCi = (recipes: Recipe[]): boolean => recipes.some(({ isFromCi }) => isFromCi);
  return usesCi(twins) && !usesCi(own) ? [...twins, ...own] : [...own, ...twins];
}

function recipesOf(project: Found | undefined, lessons: Lessons | undefined): Recipe[] {
  const manifests = project === undefined ? [] : fromManifest(project);
  const [first, ...fallbacks] = manifests;
  const jobs = lessons?.jobsFor(project) ?? [];
  const fromJob = (job: Learnt): Recipe => {
    const { source, ...setup } = setupOf(job, project, first);
    return { ...setup, test: job.test, sources: { setup: source, test: job.source }, isFromCi: true };
  };
  const whole = jobs.filter(({ varies }) => !varies).map(fromJob);
  const partial = jobs.filter(({ varies }) => varies).map(fromJob);

  const withSetup = (learnt: Learnt | undefined, recipe: Recipe | undefined): Recipe[] => {
    if (learnt === undefined) return [];
    const { source, id, build, ...setup } = setupOf(learnt, project, first);
    const { test = [], sources = {}, isFromCi = false } = recipe ?? {};
    const builds = [...build, ...(recipe?.build ?? [])];
    return [
      {
        ...setup,
        id: `${id} ${recipe?.id ?? ''}`,
        build: builds,
        test,
        isFromCi,
        sources: { ...sources, setup: source },
      },
    ];
  };
  return [
    ...withSetup(lessons?.copilot, whole[0] ?? first ?? partial[0]),
    ...whole.slice(0, 1),
    ...withSetup(lessons?.devContainer, first),
    ...(first === undefined ? [] : [first]),
    ...partial.slice(0, 1),
    ...fallbacks,
    ...whole.slice(1),
    ...(project?.member === undefined ? [] : fromManifest(project.member).slice(0, 1)),
  ];
}

function fromManifest({ folder, commands }: Found): Recipe[] {
  const source = posix.join(folder, commands.evidence);
  const steps = (line?: string): Step[] => (line === undefined ? [] : [{ line, folder }]);
  return [commands, ...(commands.fallbacks ?? [])].map(({ setup, test }, index) => ({
    id: `${source} ${index}`,
    install: steps(setup),
    build: [],
    test: steps(test),
    sources: { setup: source, test: source },
    refused: [],
    isFromCi: false,
  }));
}

function setupOf(learnt: Learnt, project: Found | undefined, manifest: Recipe | undefined): Setup {
  const { source, install, build, test, refused } = learnt;
  const steps = [...install, ...build, ...test];
  // CI's Python is the job's own. Here pip would write to the user's.
  const needsEnvironment =
    steps.some(({ programs }) => programs.some((name) => PYTHON.test(name))) &&
    !steps.some(({ line }) => /\b(venv|virtualenv) \.venv\b/.test(line));
  const installsWithPip = steps.some(({ programs }) => programs.some((name) => /^pip3?$/.test(name)));
  // Many jobs leave the install to an action.
  const borrowed = install.length === 0 && !installsWithPip && manifest !== undefined && manifest.install.length > 0;
  const own = borrowed ? manifest.install : install;
  const isMade = own.some(({ line }) => /\bvenv \.venv\b/.test(line));
  const environment =
    needsEnvironment && !isMade ? [{ line: 'python3 -m venv .venv', folder: project?.folder ?? '' }] : [];
  return {
    id: source,
    install: [...environment, ...own],
    build,
    refused,
    source: borrowed ? manifest.sources.setup : source,
  };
}
