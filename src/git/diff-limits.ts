import { PatchraceError } from '../support/errors.ts';

export const MAX_DIFF_BYTES = 100 * 1024 * 1024;
export const MAX_DIFF_FILES = 20_000;
/** Each line is held as an object, so bytes alone do not bound memory. */
export const MAX_DIFF_LINES = 5_000_000;

const REMEDY = 'Split the change, or check that it is compared with the right base.';

export function diffTooLarge(subject = 'The diff'): PatchraceError {
  return new PatchraceError(`${subject} is larger than the limit of 100 MB.`, REMEDY);
}

export function tooManyFiles(): PatchraceError {
  return new PatchraceError('The diff touches more than the limit of 20,000 files.', REMEDY);
}

export function tooManyLines(): PatchraceError {
  return new PatchraceError('The diff is longer than the limit of 5,000,000 lines.', REMEDY);
}
