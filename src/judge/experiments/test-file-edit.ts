// Reads what was done to one test file. Its answers only choose how much is run, and they lean towards more.
import { diffArrays } from 'diff';
import { Source } from '../../rubric/syntax/source.ts';
import { takeInventory, type Inventory, type TestCase } from '../../rubric/tests/inventory.ts';

const MOST_EDITS = 2000;
/** Ways to change what other code sees, and hooks that run for tests other than their own. */
const REACHES_OUT =
  /\b(globalThis|builtins|prototype|__proto__|Reflect|defineProperty|Object\.assign|require\.cache|eval|exec|setattr|delattr|globals|__dict__|sys\.(modules|path|meta_path)|environ|putenv|os\.(Setenv|Chdir)|chdir|set_var|setProperty|reload|class_eval|define_method|stub|spyOn|pytest_\w+|setUpModule|TestMain|linkname)\b|^\s*(global|del|delete)\b|^func init\(|\.start\(\)|^(before|after)\w*\(/;
const MEMBER_ASSIGNMENT = /([\w$]+)\s*(?:\([^()]*\))?(?:\.[\w$]+|\[[^\]]*\])+\s*(?:[-+*|&?]{1,2})?=(?![=>~])/g;
const LOCAL = /([\w$]+)\s*(?::[^=]+)?:?=\s*(?:new |[[{&'"`\d]|(?!require|import|await)[\w.$]+[({])/g;
const CALL_ON_LOADING =
  /^(await )?(?!(describe|suite|context|test|it|RSpec|import|require|if|for)\b)[\w$.]+\(|^require\(.*\)[.(]/;
const GO_IMPORT = /^(import \(|\)|(import |\t)([a-z]\w* )?"\s*")$/;

export interface TestEdit {
  /** All that is new is whole tests under new names, and the rest stands as it stood. */
  onlyAdds: boolean;
  /** The new lines could change how tests elsewhere fare. */
  reachesOut: boolean;
}

export function readTestEdit(path: string, before: string | undefined, after: string | undefined): TestEdit {
  if (after === undefined) return { onlyAdds: false, reachesOut: false };
  const [old, now] = [readVersion(path, before ?? ''), readVersion(path, after)];
  const parts = old && now && diffArrays(old.lines, now.lines, { maxEditLength: MOST_EDITS });
  if (old === undefined || now === undefined || parts === undefined) return { onlyAdds: false, reachesOut: true };

  const added: string[] = [];
  let index = 0;
  for (const part of parts.filter(({ removed }) => !removed)) {
    if (part.added) added.push(...now.outline.code.slice(index, index + part.count));
    index += part.count;
  }
  return { onlyAdds: before === undefined || onlyAddsTests(path, old, now), reachesOut: reachesOut(added) };
}

interface Version extends Inventory {
  lines: string[];
}

function readVersion(path: string, text: string): Version | undefined {
  const source = new Source(path, text.split('\n'));
  if (source.language === undefined || source.isTooLarge) return undefined;
  return { ...takeInventory(source.sketch, source.language), lines: source.fullLines.map((line) => line.trimEnd()) };
}

function reachesOut(code: string[]): boolean {
  const locals = new Set([
    'self',
    'this',
    ...code.flatMap((line) => [...line.matchAll(LOCAL)].map(([, name]) => name)),
  ]);
  return code.some(
    (line) =>
      REACHES_OUT.test(line) ||
      CALL_ON_LOADING.test(line) ||
      [...line.matchAll(MEMBER_ASSIGNMENT)].some(([, owner]) => !locals.has(owner)),
  );
}

/** Takes the new tests out, and sees whether the old file is what remains. */
function onlyAddsTests(path: string, old: Version, now: Version): boolean {
  const names = new Set(old.tests.map(({ name }) => name));
  const isNested = (test: TestCase): boolean =>
    now.tests.some(({ header, end }) => header < test.header && test.end <= end);
  const fresh = now.tests.filter((test) => !names.has(test.name) && !isNested(test));
  const rest = ({ lines, outline }: Version, without: TestCase[]): string =>
    lines
      .filter((_, index) => {
        const code = outline.code[index] ?? '';
        // Go does not compile with an import that shadows a name, so one more changes no old test.
        const isIdle = (code === '' && !outline.continued.has(index)) || (path.endsWith('.go') && GO_IMPORT.test(code));
        const isDirective = /^\W*go:|\+build/.test(outline.comments.get(index) ?? '');
        return (!isIdle || isDirective) && !without.some(({ start, end }) => index >= start && index <= end);
      })
      .join('\n');
  return rest(old, []) === rest(now, fresh);
}
