// The scripts that a command hands its work to: package scripts, Make targets and the repository's shell scripts.
import { posix } from 'node:path';
import type { TreeReader } from '../../git/diff-types.ts';
import { parseJsonObject } from '../../support/json.ts';
import { stringsOf, valueAt } from '../detect/manifest.ts';
import { programOf, unwrap } from './purpose.ts';
import { readScript } from './shell.ts';

const MOST_SCRIPTS = 40;

type Read = (path: string) => Promise<string | undefined>;

/** Every command that `words` would run in turn, as far as the tree's text shows. */
export async function findDelegated(tree: TreeReader, folder: string, words: string[]): Promise<string[][]> {
  const read: Read = async (name) => {
    const path = posix.join(folder, name);
    return /^(\.\.|\/)/.test(path) ? undefined : (await tree.read([path])).get(path)?.toString();
  };
  const commands = [words];
  const seen = new Set<string>();
  // Commands are added to the list while it is being walked.
  for (const command of commands) {
    for (const script of await scriptsOf(command, read)) {
      if (seen.has(script) || seen.size >= MOST_SCRIPTS) continue;
      seen.add(script);
      commands.push(...(await commandsIn(script)).map(unwrap));
    }
  }
  return commands.slice(1);
}

/** A script that does not parse is still searched, word by word. */
async function commandsIn(script: string): Promise<string[][]> {
  const parts = await readScript(script);
  return parts?.flatMap(({ commands }) => commands) ?? script.split(/[\n;&|]+/).map((line) => line.trim().split(/\s+/));
}

async function scriptsOf(words: string[], read: Read): Promise<string[]> {
  const program = programOf(words);
  const names = words.slice(1).filter((word) => !word.startsWith('-') && !word.includes('='));
  if (/^(npm|pnpm|yarn|bun|run-[sp]|npm-run-all2?|composer)$/.test(program)) {
    const manifest = parseJsonObject(await read(program === 'composer' ? 'composer.json' : 'package.json'));
    return names
      .flatMap((name) => [`pre${name}`, name, `post${name}`])
      .flatMap((name) => stringsOf(valueAt(manifest, 'scripts', name)));
  }
  if (/^g?make$/.test(program)) {
    return recipesOf((await read('GNUmakefile')) ?? (await read('Makefile')) ?? (await read('makefile')) ?? '', names);
  }
  const isShell = /^((ba|z)?sh|source|\.)$/.test(program);
  if (isShell && words.some((word) => /^-\w*c$/.test(word))) return words.slice(1).filter((word) => word.includes(' '));
  const path = isShell ? names[0] : words[0]?.includes('/') ? words[0] : undefined;
  // A build tool's wrapper is that tool, and none of the project's own doing.
  const text = path === undefined || /^(mvnw|gradlew|configure)$/.test(program) ? undefined : await read(path);
  return text !== undefined && (isShell || /^#!.*sh\b/.test(text)) ? [text] : [];
}

/** The lines of some targets and of those that they depend on. Without any, the first target's. */
function recipesOf(makefile: string, wanted: string[]): string[] {
  const rules = [
    ...makefile.replaceAll('\\\n', ' ').matchAll(/^([\w%][^:=#\n]*)::?(?!=)(.*)((?:\n(?:\t.*|#.*|))*)/gm),
  ].map(([, targets = '', needs = '', body = '']) => ({ targets: targets.trim().split(/\s+/), needs, body }));
  const targets = new Set(wanted.length > 0 ? wanted : rules[0]?.targets);
  const lines: string[] = [];
  for (const target of targets) {
    for (const { needs, body } of rules.filter((rule) => rule.targets.includes(target))) {
      for (const need of needs.match(/[\w./-]+/g) ?? []) targets.add(need);
      // `$(GO) test` is `go test` unless someone says otherwise.
      const plain = body.replace(/\$[({](\w+)[)}]/g, (_, name: string) => name.toLowerCase());
      lines.push(plain.replace(/^\t[@+-]*/gm, '').replaceAll('$$', '$'));
    }
  }
  return lines;
}
