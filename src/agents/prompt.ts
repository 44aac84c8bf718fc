import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fenced } from '../support/text.ts';
import type { AgentCli } from './clis/types.ts';
import type { AgentRequest } from './types.ts';

/** The prompt behind its preamble and `context` files. It never starts with what a CLI takes for a command. */
export function composePrompt({ setup, prompt }: AgentRequest, context: [string, string][] = []): string {
  const sections = [
    ...(setup.preamble === undefined ? [] : [`Instructions for this task:\n\n${setup.preamble}`]),
    ...context.map(([path, text]) => `Project context, from ${path}:\n\n${fenced(text)}`),
  ];
  if (sections.length === 0 && /^\s*[/!]/.test(prompt)) sections.push('Your task:');
  return [...sections, prompt].join('\n\n');
}

/** The context files that a setup adds and that the CLI would not show its model, as path and content. */
export function unloadedContext(request: AgentRequest, cli: AgentCli, instructions: string[]): [string, string][] {
  const isLoaded = (path: string): boolean =>
    instructions.includes(path) ||
    (cli.instructionFolders ?? []).some((folder) => path.startsWith(folder) && path.endsWith('.md'));
  const added = Object.entries(request.setup.contextFiles).flatMap<[string, string]>(([path, text]) =>
    text === null || isLoaded(path) ? [] : [[path, text]],
  );
  if (added.length === 0 || !cli.followsImports) return added;
  const words = instructions.flatMap((path) => readFileSync(join(request.directory, path), 'utf8').split(/\s+/));
  return added.filter(([path]) => !words.includes(`@${path}`) && !words.includes(`@./${path}`));
}
