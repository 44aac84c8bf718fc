// The commands for a piece of work: the user's own, and guesses at the rest, best first. None of them is run here.
import { posix } from 'node:path';
import { treeReader } from '../git/tree-reader.ts';
import { findPythonRoots } from './detect/python-roots.ts';
import { findInstalled } from './installed.ts';
import { toLine, withoutRepeats, type Step } from './learn/line.ts';
import { isInside, type Found } from './learn/projects.ts';
import type { Recipe } from './learn/recipes.ts';
import { surveyProjects, type Survey, type SurveyRequest } from './learn/survey.ts';
import { findMissingTools, type Tools } from './learn/tools.ts';
import { describePlan } from './plan-notes.ts';

export const DEFAULT_TEST_TIMEOUT = 1800;

/** How a tree's dependencies get there: by a command, by copying the checkout's, or not at all. */
export interface SetupPlan {
  command?: string;
  source?: string;
  copy: string[];
  /** Package managers to install before the command. */
  tools?: Tools;
  pythonRoots: string[];
  /** The folders whose node_modules and virtual environment the commands use. */
  folders: string[];
}

export interface CommandPlan {
  /** The same for the same guess in another tree. */
  id: string;
  setup: SetupPlan;
  test?: string;
  /** Where the test command was found. Undefined for the user's own. */
  testSource?: string;
  lint?: string;
  /** The `working_directory`; '' is the top. */
  folder: string;
  isFromCi: boolean;
  /** The change has code that these tests may not reach. */
  leavesCodeOut: boolean;
  /** What was chosen for the user, in words. */
  notes: string[];
  /** Why the guesses before this one were not kept. They are among the notes too. */
  passedOver?: string[];
}

export interface PlanRequest extends SurveyRequest {
  checkout?: string;
}

export const NO_COMMANDS: CommandPlan = {
  id: '',
  setup: { copy: [], pythonRoots: [], folders: [] },
  folder: '',
  isFromCi: false,
  leavesCodeOut: false,
  notes: [],
};

/** A user's line, as it is run from the top of the tree. */
export function inFolder(folder: string, line: string | undefined): string | undefined {
  return line === undefined ? undefined : toLine([{ line, folder }]);
}

/** The different plans that are worth a try. There is always one. */
export async function listPlans(request: PlanRequest): Promise<[CommandPlan, ...CommandPlan[]]> {
  const all = await allPlans(request);
  const key = ({ setup, test }: CommandPlan): string => JSON.stringify([setup.command, setup.copy, test]);
  const different = all.filter((plan, index) => all.findIndex((other) => key(other) === key(plan)) === index);
  const testing = different.filter(({ test }) => test !== undefined);
  const [first = NO_COMMANDS, ...rest] = testing.length > 0 ? testing : different.slice(0, 1);
  return [first, ...rest];
}

/** The same guess for a tree with other dependencies. */
export async function planAgain(request: PlanRequest, plan: CommandPlan): Promise<SetupPlan> {
  return (await allPlans(request)).find(({ id }) => id === plan.id)?.setup ?? { ...plan.setup, copy: [] };
}

async function allPlans(request: PlanRequest): Promise<CommandPlan[]> {
  const { store, checkout, tree, settings } = request;
  const [survey, installed, pythonRoots] = await Promise.all([
    surveyProjects(request),
    checkout === undefined || settings.setup_command !== undefined ? [] : findInstalled(store, checkout, tree),
    findPythonRoots(treeReader(store, tree)),
  ]);
  const { projects } = survey;
  const ranks = Array.from(
    { length: Math.max(...projects.map(({ recipes }) => recipes.length), 1) },
    (_, rank) => rank,
  );
  const picks = ranks.map((rank) =>
    projects.map(({ project, recipes }) => ({ project, recipe: recipes[rank] ?? recipes.at(-1) })),
  );
  // One project that cannot run here should not take the main one with it.
  const alone =
    projects.length > 1
      ? (projects[0]?.recipes ?? []).map((recipe) => [{ project: projects[0]?.project, recipe }])
      : [];
  // A job that has installed its dependencies and names its tests has done its setup.
  const asInstalled =
    settings.test_command !== undefined && installed.length > 0 ? [projects.map(({ project }) => ({ project }))] : [];
  const guesses = [
    ...[...asInstalled, ...picks.slice(0, 3)].map((parts) => ({ parts, installed })),
    ...picks.slice(0, 1).map((parts) => ({ parts, installed: [] })),
    ...[...alone.slice(0, 2), ...picks.slice(3)].map((parts) => ({ parts, installed })),
  ];
  return Promise.all(guesses.map((guess) => toPlan(request, { survey, pythonRoots, ...guess })));
}

interface Guess {
  survey: Survey;
  parts: { project?: Found; recipe?: Recipe }[];
  /** The checkout's installed folders that may be copied. */
  installed: string[];
  pythonRoots: string[];
}

async function toPlan(request: PlanRequest, guess: Guess): Promise<CommandPlan> {
  const { store, tree, settings, env } = request;
  const { survey, parts, installed, pythonRoots } = guess;
  const { folder } = survey;
  const recipes = parts.flatMap(({ recipe }) => recipe ?? []);
  const sourcesOf = (kind: 'setup' | 'test'): string | undefined =>
    [...new Set(recipes.flatMap(({ sources }) => sources[kind] ?? []))].join(' and ') || undefined;

  const copy = parts.some(({ project }) => project?.commands.afterCopy === false) ? [] : installed;
  const hasSeveralEnvironments = parts.filter(({ project }) => project?.ecosystem.sources.test('a.py')).length > 1;
  const stepsOf = (pick: (part: Guess['parts'][number]) => Step[]): Step[] =>
    withoutRepeats(
      parts.flatMap((part) => [...(hasSeveralEnvironments ? enterEnvironment(part.project) : []), ...pick(part)]),
    );
  const ownsTests = settings.test_command !== undefined;
  const setupSteps = stepsOf(({ project, recipe }) => [
    ...(isCopied(project, copy) ? afterCopy(project) : (recipe?.install ?? [])),
    ...(ownsTests ? (recipe?.build ?? []) : []),
  ]);
  const testSteps = stepsOf(({ recipe }) => (recipe?.test.length ? [...recipe.build, ...recipe.test] : []));

  const command = inFolder(folder, settings.setup_command) ?? toLine(setupSteps);
  const test =
    inFolder(folder, settings.test_command) ??
    (recipes.some((recipe) => recipe.test.length > 0) ? toLine(testSteps) : undefined);
  const lint = inFolder(folder, settings.lint_command);
  const folders = [...new Set([...parts.flatMap(({ project }) => project?.folder ?? []), folder])];
  const lines = [command, test, lint].filter((line) => line !== undefined);
  const tools = await findMissingTools(treeReader(store, tree), folders, lines, env);
  const source = settings.setup_command === undefined ? sourcesOf('setup') : undefined;
  const leftOut = [...survey.projects.flatMap(({ project }) => project ?? []).slice(parts.length), ...survey.others];
  const plan: CommandPlan = {
    id: JSON.stringify(parts.map(({ recipe }, index) => (recipe ?? survey.projects[index]?.recipes[0])?.id)),
    setup: { command, source, copy, tools, pythonRoots, folders },
    test,
    testSource: ownsTests ? undefined : sourcesOf('test'),
    lint,
    folder,
    isFromCi: recipes.some(({ isFromCi }) => isFromCi),
    leavesCodeOut: survey.unclaimed.length > 0 || parts.length < survey.projects.length,
    notes: [],
  };
  const refused = command === undefined && ownsTests ? [] : [...new Set(recipes.flatMap((recipe) => recipe.refused))];
  return { ...plan, notes: describePlan(plan, settings, { refused, leftOut, unreadable: survey.unreadable }) };
}

/** Whether the checkout has what this project's install would bring. */
function isCopied(project: Found | undefined, copy: string[]): boolean {
  return copy.some((path) => {
    const sample = posix.basename(path) === 'node_modules' ? 'a.js' : 'a.py';
    return project === undefined || (isInside(path, project.folder) && project.ecosystem.sources.test(sample));
  });
}

function afterCopy(project: Found | undefined): Step[] {
  return project?.commands.afterCopy ? [{ line: project.commands.afterCopy, folder: project.folder }] : [];
}

/** PATH can lead with only one virtual environment at a time. */
function enterEnvironment(project: Found | undefined): Step[] {
  const line = 'export VIRTUAL_ENV="$PWD/.venv" PATH="$PWD/.venv/bin:$PATH"';
  return project?.ecosystem.sources.test('a.py') ? [{ line, folder: project.folder }] : [];
}
