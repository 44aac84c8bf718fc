import { basename, dirname, isAbsolute, join } from 'node:path';
import type { Environment } from '../../support/context.ts';
import { pick } from '../environment.ts';
import { CREDENTIALS, MIXED_FOLDERS } from '../home/toolchains.ts';
import { realPath } from '../paths.ts';

const PERSONAL_FOLDERS = ['/tmp', '/var/tmp', '/run', '/var/run', '/home', '/root', '/github'];

// A read-only mount does not stop a connection to a socket, and root reads its own files without any capability.
const SYSTEM_SECRETS = [
  ...['/run/docker.sock', '/run/docker', '/run/containerd', '/run/podman', '/var/lib/docker'],
  ...['/var/snap/lxd/common/lxd', '/var/lib/lxd', '/var/lib/incus'],
  ...['/etc/shadow', '/etc/shadow-', '/etc/gshadow', '/etc/gshadow-', '/etc/ssh', '/etc/ssl/private'],
];

const RUNNER_FILE_VARIABLES = [
  'GITHUB_ENV',
  'GITHUB_PATH',
  'GITHUB_OUTPUT',
  'GITHUB_STATE',
  'GITHUB_STEP_SUMMARY',
  'GITHUB_EVENT_PATH',
];

/** What the sandbox covers. */
export interface Concealed {
  /** Emptied, but for what the user points at inside them. */
  personal: string[];
  /** Shown only in part, however the user points at them. */
  neverWhole: string[];
  /** Shown only through `sandbox_paths` or a variable that the user passes on. */
  credentials: string[];
  /** Shown only as far as a command is given them. */
  hidden: string[];
  /** Not secret: these write to their toolchain, and so would fail. */
  hooks: string[];
}

export function findConcealed(from: {
  env: Environment;
  homes: string[];
  personal: string[];
  hidden: string[];
}): Concealed {
  const { env, homes } = from;
  const pathsIn = (names: string[]): string[] => Object.values(pick(env, names)).filter(isAbsolute);
  const inHomes = (paths: string[]): string[] => homes.flatMap((home) => paths.map((path) => join(home, path)));
  const runnerWork = pathsIn(['RUNNER_WORKSPACE']).map(dirname);
  const runnerFiles = pathsIn(RUNNER_FILE_VARIABLES).map((file) =>
    basename(dirname(file)) === '_runner_file_commands' ? dirname(file) : file,
  );
  const personal = [
    ...PERSONAL_FOLDERS,
    ...homes,
    ...from.personal,
    ...pathsIn(['TMPDIR', 'RUNNER_TEMP', 'XDG_RUNTIME_DIR']),
  ].map(realPath);
  const movedConfiguration = pathsIn(['CARGO_HOME', 'XDG_CONFIG_HOME', 'CODEX_HOME', 'CLAUDE_CONFIG_DIR']).map(
    realPath,
  );
  return {
    personal: [...personal, ...movedConfiguration],
    neverWhole: [...personal, ...movedConfiguration, ...inHomes(MIXED_FOLDERS).map(realPath)],
    credentials: [
      ...inHomes(CREDENTIALS),
      ...SYSTEM_SECRETS,
      ...dockerSockets(env),
      ...pathsIn(['SSH_AUTH_SOCK', 'NPM_CONFIG_USERCONFIG', 'KUBECONFIG', 'GOOGLE_APPLICATION_CREDENTIALS']),
      // A self-hosted runner keeps its own keys beside its work folder.
      ...runnerWork.flatMap((work) => ['.credentials', '.credentials_rsaparams'].map((name) => join(work, '..', name))),
    ].map(realPath),
    hidden: [...from.hidden, ...runnerFiles].map(realPath),
    // After `pip install`, pyenv rebuilds its shims and turns the success into a failure if it cannot.
    hooks: [...pathsIn(['PYENV_ROOT']), ...inHomes(['.pyenv'])].map((root) => join(root, 'pyenv.d/exec')),
  };
}

function dockerSockets(env: Environment): string[] {
  return env.DOCKER_HOST?.startsWith('unix:///') ? [env.DOCKER_HOST.slice('unix://'.length)] : [];
}
