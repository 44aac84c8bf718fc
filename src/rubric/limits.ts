import { compareText, listSome } from '../support/text.ts';
import type { Change } from './change/change.ts';
import { extensionOf } from './change/paths.ts';

/** What the rubric could not tell about a change. */
export function describeLimits({ base, code }: Change): string[] {
  const present = code.filter((file) => file.added.length > 0);
  const unparsed = present.filter((file) => file.language.grammar === undefined);
  const extensions = [...new Set(unparsed.map((file) => `.${extensionOf(file.path)}`))].sort(compareText);
  const large = present.filter((file) => file.after.isTooLarge).map((file) => file.path);
  const notes = [];
  if (base === undefined && code.length > 0) {
    notes.push(
      'Only the diff was given, without its repository. Conventions were learnt from its context lines alone, ' +
        'and copies of existing files, undeclared or unused dependencies, lock files and unused code in changed ' +
        'files could not be checked.',
    );
  }
  if (extensions.length > 0) {
    notes.push(`There is no parser for ${listSome(extensions, 8)} files, so only the line-based rules judged them.`);
  }
  if (large.length > 0) notes.push(`Over 1 MB, and so judged by lines without parsing: ${listSome(large)}.`);
  return notes;
}
