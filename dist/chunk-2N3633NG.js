import { createRequire as createBundleRequire } from 'node:module';
const require = createBundleRequire(import.meta.url);

// src/support/errors.ts
var PatchraceError = class extends Error {
  name = "PatchraceError";
  problem;
  constructor(message, remedy, options) {
    super(`${message} ${remedy}`, options);
    this.problem = { message, remedy };
  }
};
function errorCode(error) {
  return typeof error === "object" && error !== null && "code" in error && typeof error.code === "string" ? error.code : void 0;
}
function errorMessage(error) {
  return typeof error === "object" && error !== null && "message" in error ? String(error.message) : String(error);
}
function toProblem(error) {
  if (error instanceof PatchraceError) return error.problem;
  const message = errorMessage(error);
  if (typeof error === "object" && error !== null && "name" in error && error.name === "AbortError") {
    return { message: "Stopped before there was a result.", remedy: "Run it again for one." };
  }
  if (["ENOSPC", "EDQUOT"].includes(errorCode(error) ?? "") || /no space left on device/i.test(message)) {
    return {
      message: `The disk is full: ${message}.`,
      remedy: "Free some space, or point TMPDIR and PATCHRACE_HOME at a larger disk. Earlier results are intact."
    };
  }
  if (["EACCES", "EPERM", "EROFS", "ENOENT", "EISDIR", "ENOTDIR"].includes(errorCode(error) ?? "")) {
    return { message: `${message}.`, remedy: "Check that the path is right and that you may use it." };
  }
  return { message, remedy: "This may be a bug in patchrace. Set PATCHRACE_DEBUG=1 for a stack trace to report." };
}

export {
  PatchraceError,
  errorCode,
  errorMessage,
  toProblem
};
