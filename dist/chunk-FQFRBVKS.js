import { createRequire as createBundleRequire } from 'node:module';
const require = createBundleRequire(import.meta.url);
import {
  listFolder
} from "./chunk-ABVT7Y3L.js";
import {
  attemptSchema,
  readRegularFile
} from "./chunk-2YQONQSF.js";
import {
  ATTEMPTS_FOLDER
} from "./chunk-5LZKCAXB.js";
import {
  parseJsonObject
} from "./chunk-56O5VIGJ.js";
import {
  beginRecord,
  statSync
} from "./chunk-MD3NMZMT.js";

// src/record/store-unfinished.ts
import { basename, join } from "node:path";
async function readUnfinishedRun(directory) {
  const id = basename(directory);
  const attempts = [];
  const notes = [`Run ${id} was killed or is still going. These are the attempts that it finished.`];
  for (const { path, regular } of await listFolder(directory)) {
    if (!regular || !path.startsWith(`${ATTEMPTS_FOLDER}/`) || !path.endsWith(".json")) continue;
    const { data } = attemptSchema.safeParse(parseJsonObject(readRegularFile(join(directory, path)).toString()));
    if (data === void 0) notes.push(`${path} is damaged, and was passed over.`);
    else attempts.push(data);
  }
  const kind = new Set(attempts.map(({ task }) => task)).size > 1 ? "benchmark" : "race";
  const fields = { id, startedAt: startOf(directory), notes, interrupted: true, attempts, winner: null };
  return { directory, record: { ...beginRecord(kind), ...fields } };
}
function startOf(directory) {
  const time = Date.parse(
    basename(directory).replace(/^(\d{4})(\d\d)(\d\d)T(\d\d)(\d\d)(\d\d)(\d{3})Z.*$|.+/, "$1-$2-$3T$4:$5:$6.$7Z")
  );
  return (Number.isNaN(time) ? statSync(directory).mtime : new Date(time)).toISOString();
}

export {
  readUnfinishedRun
};
