import { listSome } from '../../support/text.ts';
import { globMatcher } from '../../support/globs.ts';
import type { Rule } from '../rule.ts';

export const outsideAllowedPaths: Rule = {
  id: 'outside-allowed-paths',
  description: 'A file changed outside the `allowed_paths` of the task or the settings.',
  harm: 'The change reaches into code that it was meant to leave alone.',
  remedy: 'Revert this file, or widen `allowed_paths`.',
  severity: 'warning',
  dimension: 'scope-discipline',
  points: 8,
  check: async ({ files, allowedPaths }) => {
    if (allowedPaths.length === 0) return [];
    const isAllowed = await globMatcher(allowedPaths);
    return files.flatMap((file) => {
      const touched = file.status === 'renamed' ? [file.path, file.oldPath] : [file.path];
      const outside = touched.find((path) => !isAllowed(path));
      return outside === undefined
        ? []
        : [{ file, gross: true, message: `${outside} matches none of ${listSome(allowedPaths)}.` }];
    });
  },
};
