import { delimiter, isAbsolute, join } from 'node:path';
import type { Environment } from '../support/context.ts';
import { isWithinAny, realPath } from './paths.ts';
import { hasUrlCredentials } from './secrets.ts';
import type { Command } from './types.ts';
import { pathFolders } from './which.ts';

/** Starts the name of the variable by which a command's orphans are found. */
export const MARKER_PREFIX = 'PATCHRACE_COMMAND_';

const words = (text: string): string[] => text.trim().split(/\s+/);

export const CERTIFICATE_VARIABLES = words(`
  SSL_CERT_FILE SSL_CERT_DIR NODE_EXTRA_CA_CERTS REQUESTS_CA_BUNDLE CURL_CA_BUNDLE GIT_SSL_CAINFO GIT_SSL_CAPATH PIP_CERT
  CARGO_HTTP_CAINFO AWS_CA_BUNDLE NIX_SSL_CERT_FILE DENO_CERT GRPC_DEFAULT_SSL_ROOTS_FILE_PATH HTTPLIB2_CA_CERTS
  NPM_CONFIG_CAFILE npm_config_cafile`);

export const PROXY_VARIABLES = words('HTTP_PROXY HTTPS_PROXY ALL_PROXY NO_PROXY').flatMap((name) => [
  name,
  name.toLowerCase(),
]);

/** Where toolchains are installed. Variables for what a tool writes, such as CARGO_HOME and GOPATH, stay behind. */
export const TOOLCHAIN_VARIABLES = words(`
  RUSTUP_HOME PYENV_ROOT VIRTUAL_ENV CONDA_PREFIX UV_PYTHON_INSTALL_DIR NVM_DIR NVM_BIN VOLTA_HOME FNM_DIR ASDF_DIR
  ASDF_DATA_DIR MISE_DATA_DIR GOROOT JAVA_HOME M2_HOME MAVEN_HOME GRADLE_HOME SDKMAN_DIR RBENV_ROOT GEM_PATH DOTNET_ROOT
  ANDROID_HOME ANDROID_SDK_ROOT PLAYWRIGHT_BROWSERS_PATH PUPPETEER_EXECUTABLE_PATH CHROME_BIN CYPRESS_CACHE_FOLDER
  LD_LIBRARY_PATH LIBRARY_PATH CPATH PKG_CONFIG_PATH SDKROOT DEVELOPER_DIR LOCALE_ARCHIVE PIP_FIND_LINKS`);

const SETTINGS = words(`
  USER LOGNAME SHELL TERM TZ LANG LANGUAGE CI RUNNER_TRACKING_ID SOURCE_DATE_EPOCH CC CXX CFLAGS CXXFLAGS CPPFLAGS LDFLAGS
  NODE_USE_SYSTEM_CA NODE_USE_ENV_PROXY NPM_CONFIG_REGISTRY npm_config_registry YARN_REGISTRY YARN_NPM_REGISTRY_SERVER
  COREPACK_NPM_REGISTRY COREPACK_INTEGRITY_KEYS COREPACK_DEFAULT_TO_LATEST
  PYENV_VERSION PYTHONUNBUFFERED PYTHONDONTWRITEBYTECODE PYTHONUTF8 PYTHONIOENCODING PYTHONHASHSEED
  PIP_INDEX_URL PIP_EXTRA_INDEX_URL PIP_NO_INDEX PIP_TRUSTED_HOST PIP_DEFAULT_TIMEOUT PIP_DISABLE_PIP_VERSION_CHECK
  PIP_BREAK_SYSTEM_PACKAGES UV_INDEX_URL UV_DEFAULT_INDEX UV_EXTRA_INDEX_URL UV_NATIVE_TLS UV_PYTHON
  GOPROXY GONOPROXY GOPRIVATE GOSUMDB GONOSUMDB GOINSECURE GOFLAGS GOTOOLCHAIN GOEXPERIMENT CGO_ENABLED
  RUSTUP_TOOLCHAIN RUSTUP_AUTO_INSTALL RUSTUP_DIST_SERVER RUSTFLAGS RUST_BACKTRACE CARGO_INCREMENTAL CARGO_NET_OFFLINE
  RBENV_VERSION`);

const ALLOWED_NAMES = new Set([...SETTINGS, ...TOOLCHAIN_VARIABLES]);
// An outer run's markers are kept, so that it still finds what a nested run starts.
const ALLOWED_PATTERN = new RegExp(`^(LC_[A-Z]+|COREPACK_ENABLE_\\w+|(ASDF|MISE)_\\w+_VERSION|${MARKER_PREFIX}\\w+)$`);

/** Where `pip install --user`, `go install` and `cargo install` put programs. */
const HOME_PROGRAM_FOLDERS = ['.local/bin', 'go/bin', '.cargo/bin'];

export function isAlwaysPassed(name: string): boolean {
  return (
    ALLOWED_NAMES.has(name) ||
    ALLOWED_PATTERN.test(name) ||
    [...CERTIFICATE_VARIABLES, ...PROXY_VARIABLES].includes(name)
  );
}

/** What every child may see of the caller's environment. Nothing in it points into a hidden folder. */
export function allowedEnvironment(env: Environment, hidden: string[]): Record<string, string> {
  const isHidden = (path: string): boolean => isAbsolute(path) && isWithinAny(realPath(path), hidden);
  const allowed = pick(env, [...CERTIFICATE_VARIABLES, ...PROXY_VARIABLES]);
  for (const [name, value] of Object.entries(env)) {
    if (value === undefined || !(ALLOWED_NAMES.has(name) || ALLOWED_PATTERN.test(name))) continue;
    const parts = value.split(delimiter).filter((part) => !isHidden(part));
    if (parts.length > 0 && !hasUrlCredentials(value)) allowed[name] = parts.join(delimiter);
  }
  const folders = pathFolders(env).filter((folder) => !isHidden(folder));
  return { ...allowed, PATH: folders.join(delimiter) };
}

export function commandEnvironment(
  command: Command,
  from: { caller: Environment; allowed: Record<string, string>; temporaryFolder: string },
): Record<string, string> {
  const { home, pathPrefix = [] } = command;
  const folders = [
    ...pathFolders({ PATH: command.env?.PATH ?? from.allowed.PATH }),
    ...HOME_PROGRAM_FOLDERS.map((folder) => join(home, folder)),
  ];
  const given = { ...pick(from.caller, command.passEnv ?? []), ...command.env };
  // `publishToMavenLocal` would otherwise write to the user's own repository.
  const gradleOptions = `-Dorg.gradle.daemon=false "-Dmaven.repo.local=${join(home, '.m2/repository')}"`;
  return {
    GIT_CONFIG_NOSYSTEM: '1',
    GIT_TERMINAL_PROMPT: '0',
    // Java takes its home from the user database, not from HOME.
    GRADLE_USER_HOME: join(home, '.gradle'),
    // Maven splits its options at spaces. Java's own variable takes quotes, but makes every JVM print a line.
    ...(/\s/.test(home) ? { JAVA_TOOL_OPTIONS: `"-Duser.home=${home}"` } : { MAVEN_OPTS: `-Duser.home=${home}` }),
    ...from.allowed,
    ...pick(from.caller, command.passEnv ?? []),
    HOME: home,
    TMPDIR: from.temporaryFolder,
    PWD: command.cwd,
    ...command.env,
    GRADLE_OPTS: `${gradleOptions} ${given.GRADLE_OPTS ?? ''}`.trim(),
    PATH: [...pathPrefix, ...folders].join(delimiter),
  };
}

/** The named variables that are set. */
export function pick(env: Environment, names: string[]): Record<string, string> {
  return Object.fromEntries(names.flatMap((name) => (typeof env[name] === 'string' ? [[name, env[name]]] : [])));
}
