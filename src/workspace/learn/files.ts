import { parse as parseJsonc, type ParseError } from 'jsonc-parser';
import { parse as parseYaml } from 'yaml';
import type { TreeReader } from '../../git/diff-types.ts';
import { decodeUtf16 } from '../../support/encoding.ts';
import { memoize } from '../../support/memoize.ts';

/** A tree's workflows and the like. Every job and every combination of a matrix asks for the same few. */
export interface Files extends TreeReader {
  /** The first of these YAML or JSON files that is there, parsed. */
  parsed: (paths: readonly string[]) => Promise<{ path: string; value: unknown } | undefined>;
  /** The files that did not parse. */
  unreadable: Set<string>;
}

export function openFiles(tree: TreeReader): Files {
  const answer = memoize((paths) => tree.read(paths.split('\0')));
  const read: TreeReader['read'] = (paths) => answer(paths.join('\0'));
  const unreadable = new Set<string>();
  const parsed: Files['parsed'] = async (paths) => {
    const [found] = await read(paths);
    if (found === undefined) return undefined;
    const [path, bytes] = found;
    try {
      return {
        path,
        value: parse(path, decodeUtf16(bytes) ?? new TextDecoder('utf-8', { fatal: true }).decode(bytes)),
      };
    } catch {
      unreadable.add(path);
      return undefined;
    }
  };
  return { ...tree, read, parsed, unreadable };
}

function parse(path: string, text: string): unknown {
  if (!path.endsWith('.json')) return parseYaml(text, { logLevel: 'error', merge: true });
  const errors: ParseError[] = [];
  const value: unknown = parseJsonc(text, errors, { allowTrailingComma: true });
  if (errors.length > 0) throw new SyntaxError(path);
  return value;
}
