import { PatchraceError } from '../support/errors.ts';

export const MAX_FILE_BYTES = 10 * 1024 * 1024;

export function fileTooLarge(fileName: string): PatchraceError {
  return new PatchraceError(
    `${fileName} is larger than the limit of 10 MB for a settings or task file.`,
    'Keep large files in the repository and refer to them by path.',
  );
}
