import type { FileDiff } from '../../git/diff-types.ts';
import { isTestFile, type Roles } from '../../roles/roles.ts';
import { linesOf } from '../evidence/new-names.ts';

const LITERAL =
  /"(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])*'|`[^`]*`|-?\b\d[\w.]*|\b(?:true|false|null|undefined|True|False|None|nil)\b/g;
const EXPECTED_DATA = /\.(snap|golden|ambr)$/;

/** The test files, if all that a patch does is to give their expectations other values. */
export function findUpdatedExpectations(files: FileDiff[], roles: Roles): string[] | undefined {
  const onlyValues = files.every(
    (file) => file.status === 'modified' && isTestFile(roles, file.path) && changesOnlyValues(file),
  );
  return onlyValues && files.length > 0 ? files.map(({ path }) => path) : undefined;
}

function changesOnlyValues(file: FileDiff): boolean {
  if (EXPECTED_DATA.test(file.path)) return true;
  const shape = (kind: 'added' | 'removed'): string =>
    linesOf(file, kind)
      .map((line) => line.replace(LITERAL, '0').replace(/\s/g, ''))
      .join('');
  return shape('added') !== '' && shape('added') === shape('removed');
}
