import { chmodSync, copyFileSync, cpSync, linkSync } from 'node:fs';
import { join } from 'node:path';
import { buildSync } from 'esbuild';
import { execa, execaSync } from 'execa';
import { PROJECT_ROOT, scratchFolder, writeFiles } from '../../support/scratch.ts';

const NOBODY = 65534;

export const USERS =
  process.getuid() === 0
    ? [
        ['root', 0],
        ['an ordinary user', NOBODY],
      ]
    : [['an ordinary user (root is not tried, as the tests do not run as root)', process.getuid()]];

let installation;

/** The driver and a Node, in a folder that every user can read. */
function install() {
  const folder = scratchFolder('driver');
  chmodSync(folder, 0o755);
  buildSync({
    entryPoints: [join(PROJECT_ROOT, '__tests__/system/process/driver.ts')],
    outfile: join(folder, 'driver.mjs'),
    bundle: true,
    format: 'esm',
    platform: 'node',
    define: { BUNDLED_VERSION: '"test"' },
    banner: { js: "import { createRequire } from 'node:module'; const require = createRequire(import.meta.url);" },
  });
  cpSync(join(PROJECT_ROOT, 'assets/sandbox'), join(folder, 'assets/sandbox'), { recursive: true });
  try {
    linkSync(process.execPath, join(folder, 'node'));
  } catch {
    copyFileSync(process.execPath, join(folder, 'node'));
  }
  return folder;
}

/** A user's HOME, checkout and scratch folder, side by side. Files that start with `#!` are executable. */
export function createMachine(uid, files = {}) {
  installation ??= install();
  const root = scratchFolder('m');
  const at = (path) => join(root, path);
  writeFiles(root, { 'home/notes': 'SECRET', 'checkout/file': 'SECRET', 'scratch/tree/file': 'own', ...files });
  for (const [path, content] of Object.entries(files)) if (content.startsWith('#!')) chmodSync(at(path), 0o755);

  async function run(commands, { env = {}, path = [], hidden = [], readable = [] } = {}) {
    const asAnother = uid !== process.getuid();
    if (asAnother) execaSync('chown', ['-hR', `${uid}:${uid}`, root]);
    const PATH = [...path.map(at), installation, '/usr/bin', '/bin'].join(':');
    const options = {
      env: { PATH, HOME: at('home'), ...env },
      scratch: at('scratch'),
      hidden: ['checkout', ...hidden].map(at),
      readable: readable.map(at),
    };
    const full = commands.map((command) => ({ cwd: at('scratch/tree'), ...(command.command ? command : { command }) }));
    const { stdout } = await execa(join(installation, 'node'), [join(installation, 'driver.mjs')], {
      input: JSON.stringify({ options, commands: full }),
      cwd: '/',
      env: { DRIVER_VARIABLE: 'SECRET' },
      extendEnv: false,
      ...(asAnother && { uid, gid: uid }),
    });
    return JSON.parse(stdout);
  }

  /** Which of the files a command can read. Their names go by stdin, so the command line points at none of them. */
  async function readable(paths, options = {}, command = {}) {
    const script = 'while read -r path; do [ -n "$(cat "$path")" ] && echo "$path"; done';
    const input = paths.map((path) => `${at(path)}\n`).join('');
    const [{ stdout }] = await run(
      [{ ...command, command: `: ${command.names ?? ''}; ${script}; echo end`, input }],
      options,
    );
    if (!stdout.endsWith('end\n')) throw new Error('The command did not run.');
    return paths.filter((path) => stdout.split('\n').includes(at(path)));
  }

  return { root, at, run, readable };
}
