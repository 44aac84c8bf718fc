import { existsSync, mkdirSync, mkdtempSync, readdirSync, symlinkSync, writeFileSync, rmSync } from 'node:fs';
import { delimiter, dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const PROJECT_ROOT = fileURLToPath(new URL('../..', import.meta.url));
export const RUN_FOLDER = process.env.TEST_RUN_FOLDER;

const AGENT_CLIS = ['claude', 'codex', 'gemini', 'opencode', 'copilot', 'aider'];

/** A new empty folder, removed when the test run ends. */
export function scratchFolder(prefix = 'case') {
  return mkdtempSync(join(RUN_FOLDER, `${prefix}-`));
}

/** Writes a map of path to content. `null` deletes the path. */
export function writeFiles(root, files) {
  for (const [path, content] of Object.entries(files)) {
    const target = join(root, path);
    if (content === null) {
      rmSync(target, { recursive: true, force: true });
      continue;
    }
    mkdirSync(dirname(target), { recursive: true });
    writeFileSync(target, content);
  }
}

/** A PATH folder that holds an agent CLI is replaced by links to everything else in it. */
function withoutAgentClis(folder) {
  if (!AGENT_CLIS.some((name) => existsSync(join(folder, name)))) return folder;
  const mirror = scratchFolder('bin');
  for (const name of readdirSync(folder)) {
    if (!AGENT_CLIS.includes(name)) symlinkSync(join(folder, name), join(mirror, name));
  }
  return mirror;
}

const PATH = [dirname(process.execPath), ...process.env.PATH.split(delimiter)]
  .filter((folder) => !folder.includes('node_modules/.bin'))
  .map(withoutAgentClis)
  .join(delimiter);

/** An environment with the machine's toolchains, a scratch HOME, no key and no agent CLI. */
export function cleanEnv(extra = {}) {
  const toolchain = (name, folder) => {
    const path = process.env[name] ?? join(process.env.HOME, folder);
    return existsSync(path) ? { [name]: path } : {};
  };
  return {
    PATH,
    HOME: scratchFolder('home'),
    TMPDIR: scratchFolder('tmp'),
    LANG: 'C.UTF-8',
    ...toolchain('PYENV_ROOT', '.pyenv'),
    ...toolchain('RUSTUP_HOME', '.rustup'),
    ...extra,
  };
}
