import { VENDOR_KEY_NAMES } from '../../agents/vendors.ts';
import { listSome } from '../../support/text.ts';
import type { WithheldVariable } from '../../workspace/variables.ts';
import type { Workspace } from '../../workspace/workspace.ts';

/** The job holds the model providers' keys for the agents, and tests that would spend money with them are meant to skip. */
export function wantedVariables({ variables }: Workspace): WithheldVariable[] {
  return variables.withheld.filter(({ name, readers }) => readers.length > 0 && !VENDOR_KEY_NAMES.includes(name));
}

/** Which variables the tests get without being asked for, and which they seem to want and do not get. */
export function describeVariables(workspace: Workspace): string[] {
  const { passed } = workspace.variables;
  const wanted = wantedVariables(workspace).map(({ name }) => name);
  const own = passed.filter((name) => !/^(GITHUB|RUNNER)_/.test(name));
  return [
    ...(own.length > 0 ? [`The job's variables that the repository names were passed on: ${listSome(own, 10)}.`] : []),
    ...(wanted.length > 0
      ? [
          `Withheld from the tests, although the repository reads them: ${listSome(wanted, 10)}. To pass one on, name it in test_env.`,
        ]
      : []),
  ];
}
