import { isRecord } from '../../support/json.ts';
import { shellWord } from '../../support/shell.ts';
import { stringsOf, valueAt } from '../detect/manifest.ts';
import type { Files } from './files.ts';
import type { Script } from './steps.ts';

const FILES = ['.devcontainer/devcontainer.json', '.devcontainer.json'];
const ON_CREATION = ['onCreateCommand', 'updateContentCommand', 'postCreateCommand'];

/** The commands with which the dev container readies a new clone. */
export async function readDevContainer(tree: Files): Promise<{ file: string; scripts: Script[] } | undefined> {
  const found = await tree.parsed(FILES);
  if (found === undefined) return undefined;
  const settings = found.value;
  const variables = ['containerEnv', 'remoteEnv']
    .map((key) => valueAt(settings, key))
    .filter(isRecord)
    .flatMap((each) => Object.entries(each));
  const env = Object.fromEntries(
    variables.flatMap(([name, value]) =>
      /^\w+$/.test(name) && typeof value === 'string' && !value.includes('${') ? [[name, value]] : [],
    ),
  );
  const scripts = ON_CREATION.flatMap((key) => linesOf(valueAt(settings, key))).map((line): Script => {
    const text = line.replaceAll('${containerWorkspaceFolder}', '.');
    return { text, folder: '', env, ...(/\$\{\w+Env:/.test(text) && { flaw: 'needs a value from a real run' }) };
  });
  return { file: found.path, scripts };
}

/** A command is a shell line, a list of words, or a map of either. */
function linesOf(command: unknown): string[] {
  if (isRecord(command)) return Object.values(command).flatMap(linesOf);
  return Array.isArray(command) ? [stringsOf(command).map(shellWord).join(' ')] : stringsOf(command);
}
