import type { CodeFile } from '../change/changed-file.ts';
import { checkHabit, type Habit } from '../conventions/habit.ts';
import { inEach, type Rule } from '../rule.ts';
import { DECLARATION_KINDS, type Declaration, type DeclarationKind } from '../syntax/outline.ts';

/** Names that a framework dictates. */
const IMPOSED = /^(setUp|tearDown|assert[A-Z]|asyncSetUp|asyncTearDown|[tT]est|Benchmark|Example|Fuzz)/;

export const naming: Rule = {
  id: 'naming',
  description: 'A new function, type or variable named in a style that the code around does not use.',
  harm: 'Callers must remember which name follows which style.',
  remedy: 'Rename it in the style of the surrounding code.',
  severity: 'warning',
  dimension: 'convention-adherence',
  points: 6,
  check: (change) =>
    inEach(change.code, (file) =>
      inEach(DECLARATION_KINDS, (kind) => checkHabit(change, file, namingHabit(file, kind))),
    ),
};

function namingHabit(file: CodeFile, kind: DeclarationKind): Habit {
  return {
    subject: `${kind}s`,
    least: 5,
    agreement: 0.9,
    observeAt: (index, outline) => {
      const declaration = outline.declaredAt(index).find((each) => each.kind === kind);
      if (declaration === undefined) return undefined;
      const overrides = /\boverride\b/i.test(`${outline.code[index - 1] ?? ''} ${outline.code[index] ?? ''}`);
      return overrides ? undefined : styleOf(declaration, file);
    },
    nameAt: (index, outline) => outline.declaredAt(index).find((each) => each.kind === kind)?.name,
  };
}

/** Undefined for a name that fits several styles, as a single word or a constant does. */
function styleOf({ kind, name }: Declaration, { language, isTest }: CodeFile): string | undefined {
  const core = name.replace(/^_+/, '');
  // Where braces are used, tests are often named as sentences.
  if (kind === 'function' && (IMPOSED.test(core) || (isTest && language.nestsByIndentation !== true))) return undefined;
  if (/^[a-z][a-z\d]*(_[a-z\d]+)+$/.test(core) && /_[a-z]/.test(core)) return 'snake_case';
  if (/^[a-z][a-z\d]*[A-Z][a-zA-Z\d]*$/.test(core))
    return kind === 'type' && language.capitalHasMeaning === true ? 'PascalCase' : 'camelCase';
  if (kind === 'variable' || !/^[A-Z][A-Z\d]*[a-z][a-zA-Z\d]*$/.test(core)) return undefined;
  if (language.capitalHasMeaning !== true || kind !== 'function') return 'PascalCase';
  return /[a-z\d][A-Z]/.test(core) ? 'camelCase' : undefined;
}
