import { execFileSync } from 'node:child_process';
import { describe, expect, test } from '@jest/globals';
import { readDiff } from '../../src/git/diff.ts';
import { withSharedReader } from '../../src/git/objects.ts';
import { treeReader } from '../../src/git/tree-reader.ts';
import { assess } from '../../src/rubric/assess.ts';
import { gitIn } from '../support/repository.ts';
import { scratchFolder } from '../support/scratch.ts';

let directory;
let commits = 0;

/**
 * Reads a change as docs/rules.md writes them: `@@ path` or `@@ old -> new` begins a file, and its whole content
 * follows, each line behind a space, `+` or `-`. The margin of the first line is taken off them all.
 */
export function readSketch(sketch) {
  const margin = /^ *(?=@@)/m.exec(sketch)[0];
  const trees = { before: {}, after: {} };
  const text = sketch.replace(new RegExp(`^${margin}`, 'gm'), '');
  for (const section of text.split(/^@@ /m).slice(1)) {
    const [header, ...lines] = section.replace(/\n[ \n]*$/, '').split('\n');
    const [oldPath, newPath = oldPath] = header.split(' -> ');
    const write = (tree, path, others) => {
      const own = lines.filter((line) => !line.startsWith(others));
      if (own.length > 0) tree[path] = own.map((line) => `${line.slice(1)}\n`).join('');
    };
    write(trees.before, oldPath, '+');
    write(trees.after, newPath, '-');
  }
  return trees;
}

/** Commits both trees to a real repository, and gives what `assess` takes. */
export async function commitChange(change) {
  const { before, after } = typeof change === 'string' ? readSketch(change) : change;
  if (directory === undefined) {
    directory = scratchFolder('rubric');
    gitIn(directory, 'init', '--quiet', '--bare');
  }
  const [base, head] = [`base-${(commits += 1)}`, `head-${commits}`];
  const commit = (branch, files) =>
    `commit refs/heads/${branch}\ncommitter test <test@example.invalid> 0 +0000\ndata 0\n` +
    Object.entries(files)
      .map(([path, text]) => `M 644 inline ${path}\ndata ${Buffer.byteLength(text)}\n${text}\n`)
      .join('');
  execFileSync('git', ['fast-import', '--quiet'], {
    cwd: directory,
    input: commit(base, before) + commit(head, after),
  });
  const repository = { directory, env: process.env };
  return {
    repository,
    files: await readDiff(repository, base, head),
    base: treeReader(repository, base),
    head: treeReader(repository, head),
  };
}

export async function judge(change, settings) {
  const { repository, ...input } = await commitChange(change);
  return withSharedReader(repository, () => assess({ ...input, settings }));
}

/** A change that writes `edits` over `files`. `null` deletes. */
export function edit(files, edits) {
  const after = Object.entries({ ...files, ...edits }).filter(([, text]) => text !== null);
  return { before: files, after: Object.fromEntries(after) };
}

/** `count` pieces of text, each made from its number. */
export function repeat(count, make) {
  return Array.from({ length: count }, (_unused, at) => make(at + 1)).join('');
}

/** A JavaScript module of `count` functions, each unlike the others and unlike those of another `name`. */
export function moduleOf(name, count = 8) {
  return repeat(
    count,
    (n) =>
      `export function ${name}Step${n}(input) {\n  const ${name}Label = '${name}-${n}';\n  if (input.${name}Size > ${n}) {\n    return input.take(${name}Label, ${n});\n  }\n  return input.${name}Rest(${n});\n}\n`,
  );
}

/**
 * Tests a rule on changes by title. Under `blocks` it fails the gate at 80, under `warns` it warns and the gate
 * passes, and under `passes` it finds nothing. A change may come as `[change, { line, message }]` to pin the finding.
 */
export function describeRule(rule, { blocks = {}, warns = {}, passes = {}, settings }) {
  const run = async (entry) => {
    const [change, expected = {}] = [entry].flat();
    const { score, findings } = await judge(change, settings);
    const own = findings.filter((finding) => finding.rule === rule);
    return { score, own, expected, isBlocked: score < 80 || findings.some(({ severity }) => severity === 'blocker') };
  };
  describe(rule, () => {
    for (const [title, entry] of Object.entries(blocks)) {
      test(`blocks ${title}`, async () => {
        const { own, expected, score } = await run(entry);
        expect(own[0]).toMatchObject({ rule, ...expected });
        const [change] = [entry].flat();
        const without = await judge(change, { ...settings, rubric: { rules: { [rule]: 'off' } } });
        expect(without.score - score).toBeGreaterThan(20);
      });
    }
    for (const [title, entry] of Object.entries(warns)) {
      test(`warns of ${title}`, async () => {
        const { own, expected, isBlocked } = await run(entry);
        expect(own[0]).toMatchObject({ severity: 'warning', ...expected });
        expect(isBlocked).toBe(false);
      });
    }
    for (const [title, entry] of Object.entries(passes)) {
      test(`passes ${title}`, async () => {
        expect((await run(entry)).own).toEqual([]);
      });
    }
  });
}
