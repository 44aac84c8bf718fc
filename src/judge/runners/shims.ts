import { existsSync } from 'node:fs';
import { mkdir, writeFile } from 'node:fs/promises';
import { delimiter, join, resolve } from 'node:path';
import { assetPath } from '../../support/assets.ts';
import { shellWord } from '../../support/shell.ts';
import type { Probe, TestRunRequest } from './types.ts';

// A shim leaves PATH before it starts the program. A version manager that searches PATH would otherwise call it back.
// It names the report folder again for task runners that pass on little more than PATH.
function shimScript(program: string, folder: string, reportDirectory: string, lines: string): string {
  return `#!/bin/sh
shim=${shellWord(folder)}
rest=":$PATH:"
while case $rest in *":$shim:"*) true ;; *) false ;; esac; do rest="\${rest%%":$shim:"*}:\${rest#*":$shim:"}"; done
rest=\${rest#:}
PATH=\${rest%:}
export PATCHRACE_REPORTS=${shellWord(reportDirectory)}
${lines}
exec ${program} "$@"
`;
}

/** A shim for a missing program would mislead a script that asks `command -v`. Without a PATH there is no telling. */
function mayExist(program: string, { env, directory }: TestRunRequest): boolean {
  if (env.PATH === undefined) return true;
  return ['.venv/bin', ...env.PATH.split(delimiter)].some((folder) => existsSync(resolve(directory, folder, program)));
}

/** Writes each shim into a folder of its own, and resolves to those folders, for PATH. */
export async function writeShims(probes: readonly Probe[], request: TestRunRequest): Promise<string[]> {
  const shims = probes.flatMap((probe) => Object.entries(probe.shims)).filter(([name]) => mayExist(name, request));
  return Promise.all(
    shims.map(async ([program, lines]) => {
      const folder = join(request.reportDirectory, 'bin', program);
      await mkdir(folder, { recursive: true });
      await writeFile(join(folder, program), shimScript(program, folder, request.reportDirectory, lines), {
        mode: 0o755,
      });
      return folder;
    }),
  );
}

/** The shell line that hands a shim's arguments to a script in assets/probes/tools. */
export function standIn(script: string): string {
  return `exec ${shellWord(process.execPath)} ${shellWord(assetPath(`probes/tools/${script}`))} "$@"`;
}
