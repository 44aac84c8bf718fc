/** Something that went wrong, and what the user can do about it. */
export interface Problem {
  message: string;
  remedy: string;
}

/** Bad input or an unusable environment, as opposed to a bug. The CLI exits with 2. */
export class PatchraceError extends Error {
  override readonly name = 'PatchraceError';
  readonly problem: Problem;

  constructor(message: string, remedy: string, options?: ErrorOptions) {
    super(`${message} ${remedy}`, options);
    this.problem = { message, remedy };
  }
}

/** A system error's code, such as `ENOENT`. Errors from another realm fail `instanceof`, so this reads the shape. */
export function errorCode(error: unknown): string | undefined {
  return typeof error === 'object' && error !== null && 'code' in error && typeof error.code === 'string'
    ? error.code
    : undefined;
}

export function errorMessage(error: unknown): string {
  return typeof error === 'object' && error !== null && 'message' in error ? String(error.message) : String(error);
}

/** Any thrown value as a cause and a remedy. */
export function toProblem(error: unknown): Problem {
  if (error instanceof PatchraceError) return error.problem;
  const message = errorMessage(error);
  if (typeof error === 'object' && error !== null && 'name' in error && error.name === 'AbortError') {
    return { message: 'Stopped before there was a result.', remedy: 'Run it again for one.' };
  }
  if (['ENOSPC', 'EDQUOT'].includes(errorCode(error) ?? '') || /no space left on device/i.test(message)) {
    return {
      message: `The disk is full: ${message}.`,
      remedy: 'Free some space, or point TMPDIR and PATCHRACE_HOME at a larger disk. Earlier results are intact.',
    };
  }
  if (['EACCES', 'EPERM', 'EROFS', 'ENOENT', 'EISDIR', 'ENOTDIR'].includes(errorCode(error) ?? '')) {
    return { message: `${message}.`, remedy: 'Check that the path is right and that you may use it.' };
  }
  return { message, remedy: 'This may be a bug in patchrace. Set PATCHRACE_DEBUG=1 for a stack trace to report.' };
}
