import { chmodSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { cleanEnv, scratchFolder, writeFiles } from './scratch.ts';

/** A clean environment whose PATH starts with these shell scripts, by name. */
export function envWithPrograms(scripts, variables = {}) {
  const folder = scratchFolder('bin');
  for (const [name, script] of Object.entries(scripts)) {
    writeFiles(folder, { [name]: `#!/bin/sh\n${script}\n` });
    chmodSync(join(folder, name), 0o755);
  }
  const env = cleanEnv(variables);
  return { ...env, PATH: `${folder}${delimiter}${env.PATH}` };
}

/** A shell line that prints these events as JSON lines. */
export function printing(...events) {
  return `cat <<'END'\n${events.map((event) => JSON.stringify(event)).join('\n')}\nEND\n`;
}
