import type { Repository } from '../git/run.ts';
import { treeReader } from '../git/tree-reader.ts';
import type { Settings } from '../settings/schema.ts';
import type { Environment } from '../support/context.ts';
import { listSome } from '../support/text.ts';
import { detectProject } from './detect.ts';
import { findInstalled } from './installed.ts';

export const DEFAULT_TEST_TIMEOUT = 600;

/** How a tree's dependencies get there: by a command, by copying the checkout's, or not at all. */
export interface SetupPlan {
  command?: string;
  copy: string[];
  pythonRoots: string[];
}

export interface CommandPlan {
  setup: SetupPlan;
  test?: string;
  lint?: string;
  /** What was chosen for the user, in words. */
  notes: string[];
}

/** Fills in the commands that the settings leave open, by looking at the tree. Runs none of the project's code. */
export async function planCommands(
  { store, checkout }: { store: Repository; checkout?: string },
  tree: string,
  settings: Settings,
  env: Environment,
): Promise<CommandPlan> {
  const project = await detectProject(treeReader(store, tree), env);
  const detected = (what: string, line: string): string =>
    `Detected the ${what} command${project.evidence ? ` from ${project.evidence}` : ''}: ${line}`;
  const notes: string[] = [];

  const setup: SetupPlan = { command: settings.setup_command, copy: [], pythonRoots: project.pythonRoots };
  if (setup.command === undefined) {
    setup.copy =
      checkout === undefined || project.afterCopy === false ? [] : await findInstalled(store, checkout, tree);
    if (setup.copy.length > 0) {
      setup.command = project.afterCopy || undefined;
      const ran = setup.command === undefined ? 'No setup is run' : `Setup is only ${setup.command}`;
      notes.push(`${ran}: the checkout's ${listSome(setup.copy)} is copied. Set setup_command to install afresh.`);
    } else if (project.setup !== undefined) {
      setup.command = project.setup;
      notes.push(detected('setup', project.setup));
    }
  }
  if (settings.test_command === undefined && project.test !== undefined) notes.push(detected('test', project.test));
  return { setup, test: settings.test_command ?? project.test, lint: settings.lint_command, notes };
}
