// Which projects are to be tested, and what the repository says of how. Only a trusted tree gets a say in either.
import { posix } from 'node:path';
import type { TreeReader } from '../../git/diff-types.ts';
import type { Repository } from '../../git/run.ts';
import { treeReader } from '../../git/tree-reader.ts';
import type { Settings } from '../../settings/schema.ts';
import type { Environment } from '../../support/context.ts';
import { PatchraceError } from '../../support/errors.ts';
import { listEntries } from '../object-store.ts';
import type { Lessons } from './ci.ts';
import { isInside, Projects, withoutDoubles, type Choice, type Found } from './projects.ts';
import { listRecipes, type Recipe } from './recipes.ts';

export interface SurveyRequest {
  store: Repository;
  /** The base's tree. */
  trusted: string;
  /** The tree to be tested. Its manifests say what to install. */
  tree: string;
  /** The paths that the change touches, if there is one. */
  changed: readonly string[];
  /** The folder that the user started in. */
  from?: string;
  settings: Settings;
  env: Environment;
}

export interface Survey extends Pick<Choice, 'unclaimed'> {
  folder: string;
  /** Where no project is found, CI may still know how to test the tree. */
  projects: { project?: Found; recipes: Recipe[] }[];
  /** Projects with tests that the work does not concern. */
  others: Found[];
  /** Workflows and the like that do not parse. */
  unreadable: string[];
}

const TEACHES = /^\.(github\/workflows\/|devcontainer)/;

export async function surveyProjects(request: SurveyRequest): Promise<Survey> {
  const { store, trusted, tree, settings, env } = request;
  const pathsOf = async (id: string): Promise<string[]> => [...(await listEntries(store, id)).keys()];
  const paths = await pathsOf(tree);
  const trustedPaths = trusted === tree ? paths : await pathsOf(trusted);
  const folder = readWorkingDirectory(settings.working_directory, [...paths, ...trustedPaths]);
  const now = new Projects(treeReader(store, tree), paths, env);
  const before = trusted === tree ? now : new Projects(treeReader(store, trusted), trustedPaths, env);

  const { chosen, unclaimed } = await choose(request, folder, before, now);
  const isAllSet = settings.setup_command !== undefined && settings.test_command !== undefined;
  const lessons = isAllSet ? undefined : await learnFrom(treeReader(store, trusted), trustedPaths, request.changed);
  const projects = (chosen.length > 0 ? chosen : [undefined]).map((project) => ({
    project,
    recipes: listRecipes(project, lessons),
  }));
  return {
    folder,
    projects,
    unclaimed,
    unreadable: lessons?.unreadable ?? [],
    others: settings.test_command === undefined ? await now.others(chosen, folder) : [],
  };
}

async function choose(
  { settings, changed, from }: SurveyRequest,
  folder: string,
  before: Projects,
  now: Projects,
): Promise<Choice> {
  if (settings.test_command !== undefined) {
    return {
      chosen: await now.namedIn(`${settings.test_command} ${settings.lint_command ?? ''}`, folder),
      unclaimed: [],
    };
  }
  const [old, fresh] = [await before.choose(changed, folder, from), await now.choose(changed, folder, from)];
  const asItIs = async (found: Found): Promise<Found> => {
    const same = (await now.at(found.folder)).find(
      ({ ecosystem, commands }) => ecosystem === found.ecosystem && commands.test !== undefined,
    );
    return { ...found, commands: same?.commands ?? found.commands };
  };
  // A change may add a project, or its first tests. It cannot take one off the list.
  const kept = await Promise.all(old.chosen.filter(({ commands }) => commands.test !== undefined).map(asItIs));
  const linted = settings.lint_command === undefined ? [] : await now.namedIn(settings.lint_command, folder);
  return { chosen: withoutDoubles([...kept, ...fresh.chosen, ...linted]), unclaimed: fresh.unclaimed };
}

/** The readers of YAML, shell and expressions are loaded only for a tree that has something for them. */
async function learnFrom(
  tree: TreeReader,
  paths: readonly string[],
  changed: readonly string[],
): Promise<Lessons | undefined> {
  return paths.some((path) => TEACHES.test(path)) ? (await import('./ci.ts')).readLessons(tree, changed) : undefined;
}

function readWorkingDirectory(given: string | undefined, paths: readonly string[]): string {
  const folder = posix.normalize(`${given?.replaceAll('\\', '/') ?? '.'}/`).replace(/^\.\/$|\/$/, '');
  if (folder === '' || paths.some((path) => path !== folder && isInside(path, folder))) return folder;
  throw new PatchraceError(
    `The working_directory "${given ?? ''}" is not a folder of the repository.`,
    'Give it from the top of the repository, such as packages/web, and commit its files.',
  );
}
