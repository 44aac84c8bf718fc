import { createRequire as createBundleRequire } from 'node:module';
const require = createBundleRequire(import.meta.url);
import {
  DRAFT_SUFFIX,
  RECORD_FILE,
  RUNS_FOLDER,
  SIGNATURE_FILE,
  hasDigest,
  staysInside
} from "./chunk-5LZKCAXB.js";
import {
  createScratch
} from "./chunk-SML4L5V2.js";
import {
  PatchraceError,
  compareText,
  constants,
  createReadStream,
  errorCode,
  errorMessage,
  existsSync,
  findRepository,
  lstatSync
} from "./chunk-MD3NMZMT.js";

// src/record/folder.ts
import { access, readdir as readdir2, rm as rm2 } from "node:fs/promises";
import { join as join2, resolve } from "node:path";

// src/record/folder-files.ts
import { createHash, randomUUID } from "node:crypto";
import { mkdir, open, readdir, rename, rm, stat } from "node:fs/promises";
import { dirname, join } from "node:path";
async function makeFolder(path) {
  if (!existsSync(dirname(path)) && dirname(path) !== path) await makeFolder(dirname(path));
  try {
    await mkdir(path);
  } catch (error) {
    if (errorCode(error) !== "EEXIST" || !(await stat(path)).isDirectory()) throw error;
  }
}
async function writeAtomically(target, content) {
  await makeFolder(dirname(target));
  const draft = join(dirname(target), `.${randomUUID()}${DRAFT_SUFFIX}`);
  try {
    const file = await open(draft, "wx");
    try {
      await file.writeFile(content);
      await file.sync();
    } finally {
      await file.close();
    }
    await rename(draft, target);
  } catch (error) {
    await rm(draft, { force: true });
    throw error;
  }
}
async function listFolder(directory, prefix = "") {
  const found = [];
  for (const entry of await readdir(join(directory, prefix), { withFileTypes: true })) {
    const path = prefix + entry.name;
    if (entry.isDirectory()) found.push(...await listFolder(directory, `${path}/`));
    else found.push({ path, regular: entry.isFile() });
  }
  return found.sort((left, right) => compareText(left.path, right.path));
}
async function digestOfFile(path) {
  const hash = createHash("sha256");
  for await (const chunk of createReadStream(path)) hash.update(chunk);
  return hash.digest("hex");
}

// src/record/signature.ts
import { createHmac, timingSafeEqual } from "node:crypto";
function signingKey(env) {
  return env.PATCHRACE_SIGNING_KEY?.trim() || void 0;
}
function sign(recordBytes, key) {
  return `hmac-sha256:${createHmac("sha256", key).update(recordBytes).digest("hex")}
`;
}
function signatureMatches(recordBytes, signature, key) {
  const expected = Buffer.from(sign(recordBytes, key).trim());
  const found = Buffer.from(signature.trim());
  return expected.length === found.length && timingSafeEqual(expected, found);
}

// src/record/folder.ts
var READ_ONLY = ["EACCES", "EPERM", "EROFS"];
async function storeDirectory(context) {
  if (context.env.PATCHRACE_HOME) return resolve(context.cwd, context.env.PATCHRACE_HOME);
  const repository = await findRepository({ cwd: context.cwd, env: context.env });
  return resolve(repository?.directory ?? context.cwd, ".patchrace");
}
async function createStore(context) {
  const store = await storeDirectory(context);
  await makeFolder(store);
  const isOurs = !context.env.PATCHRACE_HOME || (await readdir2(store)).length === 0;
  if (isOurs && !existsSync(join2(store, ".gitignore"))) await writeAtomically(join2(store, ".gitignore"), "*\n");
  return store;
}
async function openRunFolder(context, options) {
  const { id, save } = options;
  if (!staysInside(id) || id.includes("/")) {
    throw new PatchraceError(`"${id}" is not a run id.`, "Take one from `patchrace history`.");
  }
  const directory = (save ? await createInStore(context, id) : void 0) ?? await createTemporary(context, id);
  refuseIfFinished(directory);
  return {
    directory,
    async write(path, content) {
      if (!staysInside(path) || [RECORD_FILE, SIGNATURE_FILE].includes(path)) {
        throw new PatchraceError(`A run cannot hold a file named "${path}".`, "Use another path in the run's folder.");
      }
      if (hasDigest(path)) refuseIfFinished(directory);
      await writeAtomically(join2(directory, path), content);
    },
    finish: (record) => finish(directory, record, signingKey(context.env))
  };
}
async function createInStore(context, id) {
  const store = await storeDirectory(context);
  const directory = join2(store, RUNS_FOLDER, id);
  const warn = (reason) => context.onProgress?.({
    type: "warning",
    message: `This run is kept in a temporary folder, out of the history: ${reason}. Set PATCHRACE_HOME to a folder that you may write.`
  });
  const link = context.env.PATCHRACE_HOME ? void 0 : [store, join2(store, RUNS_FOLDER)].find(isLink);
  if (link !== void 0) {
    warn(`${link} is a link`);
    return void 0;
  }
  try {
    await createStore(context);
    await makeFolder(directory);
    await access(directory, constants.W_OK);
    return directory;
  } catch (error) {
    const code = errorCode(error) ?? "";
    if (["EEXIST", "ENOTDIR"].includes(code)) {
      throw new PatchraceError(`${store} cannot hold runs: a file is in the way.`, "Move it, or set PATCHRACE_HOME.");
    }
    if (!READ_ONLY.includes(code)) throw error;
    warn(errorMessage(error));
    return void 0;
  }
}
function isLink(path) {
  try {
    return lstatSync(path).isSymbolicLink();
  } catch {
    return false;
  }
}
async function createTemporary({ env }, id) {
  const directory = join2(await createScratch(env), id);
  await makeFolder(directory);
  return directory;
}
function refuseIfFinished(directory) {
  if (existsSync(join2(directory, RECORD_FILE))) {
    throw new PatchraceError(`The run in ${directory} is finished, and a record never changes.`, "Start a new run.");
  }
}
async function finish(directory, draft, key) {
  refuseIfFinished(directory);
  const digests = [];
  for (const { path, regular } of await listFolder(directory)) {
    if (path.endsWith(DRAFT_SUFFIX) || path === SIGNATURE_FILE) await rm2(join2(directory, path));
    else if (regular && hasDigest(path)) digests.push([path, await digestOfFile(join2(directory, path))]);
  }
  const record = { ...draft, files: Object.fromEntries(digests) };
  const text = `${JSON.stringify(record, null, 2)}
`;
  if (key !== void 0) await writeAtomically(join2(directory, SIGNATURE_FILE), sign(text, key));
  await writeAtomically(join2(directory, RECORD_FILE), text);
  return { record, directory };
}

export {
  writeAtomically,
  listFolder,
  digestOfFile,
  signingKey,
  signatureMatches,
  storeDirectory,
  createStore,
  openRunFolder
};
