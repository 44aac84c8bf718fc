// Build files say both how the product is built and how it is checked. They are programs in many languages, so they
// are read as blocks by indentation, and a block belongs to the checks when it speaks of them.
import { diffArrays } from 'diff';

const CHECK_WORD =
  /(^|[^a-z])([cg]?tests?|testing|r?specs?|minitest|[jnx]unit|testng|surefire|failsafe|jacoco|coverage|coverlet|checkstyle|spotless|spotbugs|pmd|detekt|ktlint|x?lint|rubocop|werror|no warn|warnings as errors|ndebug)([^a-z]|$)/;
const CLOSER = /^\s*([})\]]|<\/|end\w*\b|else\w*\b|\{\s*$)/;
const COMMENT = /^\s*(#|\/\/|<!--)/;
const XML_IDENTITY = /^\s*<(artifactId|scope|id)>/;
const CMAKE_TARGET = /^\s*add_executable\s*\(\s*([\w.-]+)/gim;

/** A line with the more deeply indented lines under it, and those that close it. */
interface Block {
  head: string;
  children: Block[];
  lines: string[];
}

export function mergeBuildFile(own: string, authority: string): string {
  // A new build file has no checks that could be put back.
  if (authority === '') return own;
  const [mine, theirs] = [toBlocks(linesOf(own)), toBlocks(linesOf(authority))];
  const targets = [own, authority].flatMap(testTargets);
  const speaksOfChecks = (line: string): boolean =>
    !COMMENT.test(line) &&
    (CHECK_WORD.test(line.replace(/([a-z])([A-Z])/g, '$1 $2').toLowerCase()) ||
      targets.includes(/^\s*\w+\s*\(\s*([\w.-]+)/.exec(line)?.[1] ?? ''));
  const merged = mergeBlocks(mine, theirs, speaksOfChecks, 0).join('');
  return merged === linesOf(own).join('') ? own : merged;
}

function linesOf(text: string): string[] {
  return text.replace(/\n?$/, '\n').match(/[^\n]*\n/g) ?? [];
}

/** CMake links a test's program in later commands, which give only its name. */
function testTargets(text: string): string[] {
  const registrations = (text.match(/\b(add_test|\w+_discover_tests)\s*\([^)]*\)/gi) ?? []).join(' ').split(/[^\w.-]+/);
  return [...text.matchAll(CMAKE_TARGET)].flatMap((match) => {
    const [, name = ''] = match;
    const sources = text.slice(match.index, text.indexOf(')', match.index));
    return registrations.includes(name) && CHECK_WORD.test(sources.toLowerCase()) ? [name] : [];
  });
}

function toBlocks(lines: string[]): Block[] {
  const indentOf = (line: string): number => line.search(/\S/);
  const groups: string[][] = [];
  for (const line of lines) {
    const group = groups.at(-1);
    const indent = indentOf(group?.[0] ?? '');
    const continues =
      indentOf(line) === -1 || indentOf(line) > indent || (indentOf(line) === indent && CLOSER.test(line));
    if (group !== undefined && indent !== -1 && continues) group.push(line);
    else groups.push([line]);
  }
  return groups.map(([head = '', ...rest]) => ({ head, children: toBlocks(rest), lines: [head, ...rest] }));
}

function mergeBlocks(
  mine: Block[],
  theirs: Block[],
  speaksOfChecks: (line: string) => boolean,
  depth: number,
): string[] {
  // A Maven plugin is known by a child, but the project's own name says nothing.
  const identity = ({ head, children }: Block): string[] => [
    head,
    ...(depth === 0 ? [] : children.map((child) => child.head).filter((line) => XML_IDENTITY.test(line))),
  ];
  const keyOf = (block: Block): string =>
    identity(block)
      .map((line) => line.trim())
      .join();
  const isOfChecks = (block: Block): boolean => identity(block).some(speaksOfChecks);
  // A call that spans lines is one statement, whose arguments tell what it is about.
  const isWhollyOfChecks = (block: Block): boolean =>
    isOfChecks(block) || (/\([^)]*$/.test(block.head) && block.lines.some(speaksOfChecks));

  const lines: string[] = [];
  const [ownQueue, theirQueue] = [[...mine], [...theirs]];
  for (const { added, removed, count } of diffArrays(theirs.map(keyOf), mine.map(keyOf))) {
    const [own, trusted] = [removed ? [] : ownQueue.splice(0, count), added ? [] : theirQueue.splice(0, count)];
    for (let index = 0; index < count; index++) {
      const [block, original] = [own[index], trusted[index]];
      if ([block, original].some((side) => side && isWhollyOfChecks(side))) lines.push(...(original?.lines ?? []));
      else if (block)
        lines.push(block.head, ...mergeBlocks(block.children, original?.children ?? [], speaksOfChecks, depth + 1));
      else if (original && holdsOnlyChecks(original, isWhollyOfChecks)) lines.push(...original.lines);
    }
  }
  return lines;
}

/** A wrapper such as `<build><plugins>` around nothing but checks. */
function holdsOnlyChecks({ children }: Block, isOfChecks: (block: Block) => boolean): boolean {
  const parts = children.filter(({ head }) => head.trim() !== '' && !CLOSER.test(head) && !COMMENT.test(head));
  return parts.length > 0 && parts.every((part) => isOfChecks(part) || holdsOnlyChecks(part, isOfChecks));
}
