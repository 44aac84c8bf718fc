import { existsSync } from 'node:fs';
import { mkdir, readdir, readFile, writeFile } from 'node:fs/promises';
import { basename, dirname, join, resolve } from 'node:path';
import { findCommit } from '../../git/change.ts';
import { findRepository, openRepository } from '../../git/repository.ts';
import { git, type Repository } from '../../git/run.ts';
import { treeReader } from '../../git/tree-reader.ts';
import { snapshotWorkingTree } from '../../git/working-tree.ts';
import { DEFAULT_CONFIG_PATH, DEFAULT_CONFIG_PATHS } from '../../settings/load.ts';
import type { JobContext } from '../../support/context.ts';
import { errorCode, PatchraceError } from '../../support/errors.ts';
import { detectProject, type DetectedProject } from '../../workspace/detect.ts';
import { withOverlay } from '../../workspace/overlay.ts';
import { settingsTemplate, taskTemplate } from './templates.ts';
import { gateWorkflow, raceWorkflow } from './workflows.ts';

const WORKFLOWS = '.github/workflows';
const USES_ACTION = /^[^#\n]*\buses:\s*["']?patchrace\/patchrace@/m;

export interface InitResult {
  project: DetectedProject;
  /** Paths from the top of the repository. One that is not `written` was there already. */
  files: { path: string; written: boolean }[];
}

/** Writes the settings and the two recommended workflows. Overwrites nothing. */
export async function initRepository(options: JobContext & { gateRunsTests?: boolean }): Promise<InitResult> {
  const repository = await openRepository(options);
  const { directory } = repository;
  if ((await git(repository, ['rev-parse', '--is-inside-work-tree'])) !== 'true') {
    throw new PatchraceError(`${directory} has no work tree to write to.`, 'Run this in a checkout.');
  }
  const project = await detect(repository);
  const runsTests = (options.gateRunsTests ?? true) && project.test !== undefined;
  const settingsPath = DEFAULT_CONFIG_PATHS.find((path) => existsSync(join(directory, path))) ?? DEFAULT_CONFIG_PATH;
  const workflows = {
    [`${WORKFLOWS}/patchrace-gate.yml`]: gateWorkflow(runsTests ? project.kind : undefined),
    [`${WORKFLOWS}/patchrace-race.yml`]: raceWorkflow(project.kind),
  };
  // Workflows of the user's own making would run everything twice beside ours.
  const own = (await findWorkflowsUsingAction(directory)).filter((path) => !(path in workflows));
  const wanted = { [settingsPath]: settingsTemplate(project, runsTests), ...(own.length === 0 && workflows) };

  const files: InitResult['files'] = [];
  for (const [path, content] of Object.entries(wanted)) {
    files.push({ path, written: await writeNew(join(directory, path), content) });
  }
  return { project, files: [...files, ...own.map((path) => ({ path, written: false }))] };
}

/** Writes a task template as NAME.yaml in the working directory, and returns its path from there. */
export async function initTask(options: JobContext & { name: string }): Promise<string> {
  const hasExtension = /\.ya?ml$/i.test(options.name);
  const name = hasExtension ? basename(options.name).replace(/\.\w+$/, '') : options.name.trim();
  if (name === '') throw new PatchraceError('The task has no name.', 'Give one, as in: patchrace init fix-login.');
  const path = hasExtension ? options.name : `${name.replace(/[\\/:*?"<>|\p{Cc}]/gu, '-')}.yaml`;
  const repository = await findRepository(options);
  const project = repository === undefined ? { pythonRoots: [] } : await detect(repository);
  if (await writeNew(resolve(options.cwd, path), taskTemplate(name, project))) return path;
  throw new PatchraceError(`${path} already exists.`, 'Choose another name, or edit that file.');
}

/** Reads the last commit, or in a new repository what the first would hold. */
async function detect(repository: Repository): Promise<DetectedProject> {
  const commit = await findCommit(repository, 'HEAD');
  if (commit !== undefined) return detectProject(treeReader(repository, commit), repository.env);
  return withOverlay(repository, async (overlay) => {
    const { tree } = await snapshotWorkingTree(overlay);
    return detectProject(treeReader(overlay.repository, tree), repository.env);
  });
}

async function findWorkflowsUsingAction(directory: string): Promise<string[]> {
  const folder = join(directory, WORKFLOWS);
  const entries = existsSync(folder) ? await readdir(folder, { withFileTypes: true }) : [];
  const found: string[] = [];
  for (const { name } of entries.filter((entry) => entry.isFile() && /\.ya?ml$/.test(entry.name))) {
    if (USES_ACTION.test(await readFile(join(folder, name), 'utf8'))) found.push(`${WORKFLOWS}/${name}`);
  }
  return found;
}

async function writeNew(path: string, content: string): Promise<boolean> {
  await mkdir(dirname(path), { recursive: true });
  try {
    await writeFile(path, content, { flag: 'wx' });
    return true;
  } catch (error) {
    if (errorCode(error) === 'EEXIST') return false;
    throw error;
  }
}
