import { createRequire as createBundleRequire } from 'node:module';
const require = createBundleRequire(import.meta.url);
import {
  printJson
} from "./chunk-MD3NMZMT.js";

// src/cli/print-record.ts
import { join } from "node:path";
function printRecord({ record, directory }) {
  const attempts = record.attempts?.map((attempt) => ({
    ...attempt,
    patchFile: attempt.patchFile && join(directory, attempt.patchFile),
    transcriptFile: attempt.transcriptFile && join(directory, attempt.transcriptFile)
  }));
  printJson({ ...record, attempts });
}

export {
  printRecord
};
