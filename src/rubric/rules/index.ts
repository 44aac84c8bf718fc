import type { Rule } from '../rule.ts';
import { assertionsRemoved } from './assertions-removed.ts';
import { ciWeakened } from './ci-weakened.ts';
import { commentedOutCode } from './commented-out-code.ts';
import { conflictMarkers } from './conflict-markers.ts';
import { copiedFile } from './copied-file.ts';
import { credential } from './credential.ts';
import { debugOutput } from './debug-output.ts';
import { duplicatedCode } from './duplicated-code.ts';
import { foreignConstruct } from './foreign-construct.ts';
import { hiddenInstructions } from './hidden-instructions.ts';
import { importStyle } from './import-style.ts';
import { indentation } from './indentation.ts';
import { invisibleCharacters } from './invisible-characters.ts';
import { leftoverFile } from './leftover-file.ts';
import { lineEndings } from './line-endings.ts';
import { naming } from './naming.ts';
import { newSuppression } from './new-suppression.ts';
import { outsideAllowedPaths } from './outside-allowed-paths.ts';
import { placeholderBody } from './placeholder-body.ts';
import { quotes } from './quotes.ts';
import { reformatting } from './reformatting.ts';
import { semicolons } from './semicolons.ts';
import { staleLockFile } from './stale-lock-file.ts';
import { swallowedError } from './swallowed-error.ts';
import { testConfigWeakened } from './test-config-weakened.ts';
import { testDeleted } from './test-deleted.ts';
import { testFocused } from './test-focused.ts';
import { testLocation } from './test-location.ts';
import { testSkipped } from './test-skipped.ts';
import { undeclaredImport } from './undeclared-import.ts';
import { unrelatedEdit } from './unrelated-edit.ts';
import { unusedCode } from './unused-code.ts';
import { unusedDependency } from './unused-dependency.ts';
import { vacuousTest } from './vacuous-test.ts';

/** The blockers, and then the rules of each dimension. */
export const RULES: readonly Rule[] = [
  testSkipped,
  testFocused,
  testDeleted,
  assertionsRemoved,
  testConfigWeakened,
  ciWeakened,
  conflictMarkers,
  credential,
  hiddenInstructions,
  invisibleCharacters,
  reformatting,
  commentedOutCode,
  copiedFile,
  duplicatedCode,
  unusedCode,
  naming,
  indentation,
  quotes,
  semicolons,
  lineEndings,
  importStyle,
  testLocation,
  unusedDependency,
  undeclaredImport,
  staleLockFile,
  outsideAllowedPaths,
  unrelatedEdit,
  leftoverFile,
  foreignConstruct,
  debugOutput,
  swallowedError,
  newSuppression,
  placeholderBody,
  vacuousTest,
];
