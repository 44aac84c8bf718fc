import type { CodeFile } from '../change/changed-file.ts';
import { checkHabit, type Habit } from '../conventions/habit.ts';
import { inEach, type Rule } from '../rule.ts';
import type { Declaration, DeclarationKind } from '../syntax/outline.ts';

const KINDS: DeclarationKind[] = ['function', 'type', 'variable'];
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
    inEach(change.code, (file) => inEach(KINDS, (kind) => checkHabit(change, file, namingHabit(file, kind)))),
};

function namingHabit(file: CodeFile, kind: DeclarationKind): Habit {
  return {
    subject: `${kind}s`,
    least: 5,
    agreement: 0.9,
    *observe(_source, { declarations, code }, isWanted) {
      for (const declaration of declarations) {
        const { name, index } = declaration;
        if (declaration.kind !== kind || !isWanted(index)) continue;
        const variant = styleOf(declaration, file);
        const overrides = /\boverride\b/i.test(`${code[index - 1] ?? ''} ${code[index] ?? ''}`);
        if (variant !== undefined && !overrides) yield { index, variant, name };
      }
    },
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
