import { createRequire as createBundleRequire } from 'node:module';
const require = createBundleRequire(import.meta.url);
import {
  detectProject,
  execa,
  execaSync,
  findExecutable,
  isDependencyFile,
  pathFolders
} from "./chunk-YZKREDU6.js";
import {
  readBoundaries
} from "./chunk-SVGU6ZIF.js";
import {
  readFiles,
  treeReader
} from "./chunk-MYC753KZ.js";
import {
  expandPattern,
  isWithin,
  isWithinAny,
  leavesRoomForSockets,
  listFolder,
  realPath,
  removeFolder,
  statIfThere,
  withShortPath
} from "./chunk-BA7HOKUK.js";
import {
  git,
  gitFields,
  runGit
} from "./chunk-RSYVZ3MF.js";
import {
  parseJsonObject
} from "./chunk-P5BUSH6A.js";
import {
  PatchraceError,
  errorCode,
  errorMessage
} from "./chunk-2N3633NG.js";
import {
  listSome,
  oneLine,
  truncate
} from "./chunk-R4CMX7PY.js";
import {
  require_picomatch
} from "./chunk-J5P5SBCC.js";
import {
  parse,
  stringify
} from "./chunk-36E5E6EN.js";
import {
  assetPath
} from "./chunk-KXEN67UP.js";
import {
  __toESM
} from "./chunk-ZLRVVXF5.js";

// src/process/secrets.ts
var MASK = "***";
var SECRET_NAME = /(TOKEN|SECRET|PASSWORD|PASSWD|PASSPHRASE|CREDENTIAL|API_?KEY)S?($|[_-])|(^|[_-])(KEY|PAT|PASS|AUTH)$/i;
var SETTING_NAME = /(^|[_-])MAX[_-]|[_-](FILE|PATH|DIR|URL|ENDPOINT|TYPE|NAME|HELPER|LIMIT)$/i;
var URL_USER = /\b[a-z][a-z\d+.-]{0,20}:\/\/([^\s/@]+)@/gi;
var FILE_PATH = /^(\/[\w.@-]+)+\.\w{1,5}$/;
var SENSITIVE_NAME = /ACCESS_?KEY|PRIVATE_?KEY|(^|_)(WEBHOOK|COOKIE|SALT|JWT|PWD|KUBECONFIG|AUTHORIZATION)(_|$)/i;
var RANDOM_TEXT = /(?<![A-Za-z\d])(?=[A-Za-z]*\d)(?=\d*[A-Za-z])[A-Za-z\d]{20}|\b[\da-f]{8}(-[\da-f]{4}){3}-|[?&;](\w*(key|token|secret|password)|sig|pwd)=/i;
var PASSWORD_NAME = /^(\w*?)(?:ROOT_)?(?:PASSWORD|PASSWD|PASS|PWD)$/;
var LOOPBACK = String.raw`(localhost|127(\.\d+){3}|\[?::1\]?)(?=[:/?\s]|$)(?![^\s/]*@)`;
var LOOPBACK_HOST = new RegExp(String.raw`^(\S+://([^\s/@]+@)?)?${LOOPBACK}`);
var LOOPBACK_LOGIN = new RegExp(`${URL_USER.source}${LOOPBACK}`, "gi");
var SHORTEST_SECRET = 8;
var PLAIN_WORD = /^[a-z]{1,11}$/;
var SHORTEST_LINE = 20;
function createScrubber(env, extra = {}) {
  const guessed = Object.entries(env).flatMap(([name, value = ""]) => [
    ...looksSecret(name, value) ? [value] : [],
    ...urlSecrets(value)
  ]);
  const secrets = [
    ...guessed.filter((value) => !PLAIN_WORD.test(value)),
    ...(extra.names ?? []).map((name) => env[name] ?? ""),
    ...extra.values ?? []
  ].map((value) => value.trim()).filter((value) => value.length >= SHORTEST_SECRET);
  const forms = [...new Set(secrets.flatMap(writtenForms))];
  return (text) => mask(text, forms);
}
function mayBeSecret(name, env) {
  const value = env[name] ?? "";
  if (isLoopbackPassword(name, env)) return false;
  if (looksSecret(name, value) || SENSITIVE_NAME.test(name) || hasUrlCredentials(value)) return true;
  if (SECRET_NAME.test(name) && value.startsWith("/")) return true;
  const holdsAnother = Object.entries(env).some(
    ([other, secret = ""]) => secret.length >= SHORTEST_SECRET && !PLAIN_WORD.test(secret) && looksSecret(other, secret) && value.includes(secret)
  );
  return holdsAnother || value.includes("-----BEGIN") || !value.startsWith("/") && RANDOM_TEXT.test(value);
}
function isLoopbackPassword(name, env) {
  const value = env[name] ?? "";
  if (hasUrlCredentials(value))
    return !hasUrlCredentials(value.replace(LOOPBACK_LOGIN, "")) && !looksSecret(name, value);
  const service = PASSWORD_NAME.exec(name)?.[1];
  if (service === void 0) return false;
  const hosts = ["HOST", "HOSTNAME", "SERVER", "ADDR", "URL"].flatMap((part) => env[service + part] ?? []);
  if (hosts.length > 0) return hosts.every((host) => LOOPBACK_HOST.test(host));
  return Object.values(env).some(
    (other = "") => (other.match(LOOPBACK_LOGIN) ?? []).flatMap(urlSecrets).includes(value)
  );
}
function hasUrlCredentials(value) {
  return value.search(URL_USER) !== -1;
}
function looksSecret(name, value) {
  return SECRET_NAME.test(name) && !SETTING_NAME.test(name) && !FILE_PATH.test(value);
}
function urlSecrets(value) {
  return [...value.matchAll(URL_USER)].map(([, user = ""]) => user.slice(user.indexOf(":") + 1));
}
function writtenForms(secret) {
  const wellFormed = Buffer.from(secret).toString();
  const lines = secret.split(/\r?\n/).filter((line) => line.length >= SHORTEST_LINE && !line.startsWith("-----"));
  return [
    secret,
    ...lines,
    JSON.stringify(secret).slice(1, -1),
    encodeURIComponent(wellFormed),
    ...base64Forms(secret)
  ];
}
function base64Forms(secret) {
  const bytes = Buffer.from(secret);
  return ["base64", "base64url"].flatMap((encoding) => [
    bytes.toString(encoding),
    ...[0, 1, 2].map(
      (offset) => Buffer.concat([Buffer.alloc(offset), bytes]).toString(encoding).slice(Math.ceil(offset * 4 / 3), Math.floor((offset + bytes.length) * 4 / 3))
    )
  ]);
}
function mask(text, forms) {
  const spans = [];
  for (const form of forms) {
    for (let start = text.indexOf(form); start !== -1; start = text.indexOf(form, start + 1)) {
      spans.push({ start, end: start + form.length });
    }
  }
  let masked = "";
  let position = 0;
  for (const { start, end } of spans.sort((left, right) => left.start - right.start)) {
    if (start >= position) masked += text.slice(position, start) + MASK;
    position = Math.max(position, end);
  }
  return masked + text.slice(position);
}

// src/process/environment.ts
import { delimiter, isAbsolute, join } from "node:path";
var MARKER_PREFIX = "PATCHRACE_COMMAND_";
var words = (text) => text.trim().split(/\s+/);
var CERTIFICATE_VARIABLES = words(`
  SSL_CERT_FILE SSL_CERT_DIR NODE_EXTRA_CA_CERTS REQUESTS_CA_BUNDLE CURL_CA_BUNDLE GIT_SSL_CAINFO GIT_SSL_CAPATH PIP_CERT
  CARGO_HTTP_CAINFO AWS_CA_BUNDLE NIX_SSL_CERT_FILE DENO_CERT GRPC_DEFAULT_SSL_ROOTS_FILE_PATH HTTPLIB2_CA_CERTS
  NPM_CONFIG_CAFILE npm_config_cafile`);
var PROXY_VARIABLES = words("HTTP_PROXY HTTPS_PROXY ALL_PROXY NO_PROXY").flatMap((name) => [
  name,
  name.toLowerCase()
]);
var TOOLCHAIN_VARIABLES = words(`
  RUSTUP_HOME PYENV_ROOT VIRTUAL_ENV CONDA_PREFIX UV_PYTHON_INSTALL_DIR NVM_DIR NVM_BIN VOLTA_HOME FNM_DIR ASDF_DIR
  ASDF_DATA_DIR MISE_DATA_DIR GOROOT JAVA_HOME M2_HOME MAVEN_HOME GRADLE_HOME SDKMAN_DIR RBENV_ROOT GEM_PATH DOTNET_ROOT
  ANDROID_HOME ANDROID_SDK_ROOT PLAYWRIGHT_BROWSERS_PATH PUPPETEER_EXECUTABLE_PATH CHROME_BIN CYPRESS_CACHE_FOLDER
  LD_LIBRARY_PATH LIBRARY_PATH CPATH PKG_CONFIG_PATH SDKROOT DEVELOPER_DIR LOCALE_ARCHIVE PIP_FIND_LINKS`);
var SETTINGS = words(`
  USER LOGNAME SHELL TERM TZ LANG LANGUAGE CI RUNNER_TRACKING_ID SOURCE_DATE_EPOCH CC CXX CFLAGS CXXFLAGS CPPFLAGS LDFLAGS
  NODE_USE_SYSTEM_CA NODE_USE_ENV_PROXY NPM_CONFIG_REGISTRY npm_config_registry YARN_REGISTRY YARN_NPM_REGISTRY_SERVER
  COREPACK_NPM_REGISTRY COREPACK_INTEGRITY_KEYS COREPACK_DEFAULT_TO_LATEST
  PYENV_VERSION PYTHONUNBUFFERED PYTHONDONTWRITEBYTECODE PYTHONUTF8 PYTHONIOENCODING PYTHONHASHSEED
  PIP_INDEX_URL PIP_EXTRA_INDEX_URL PIP_NO_INDEX PIP_TRUSTED_HOST PIP_DEFAULT_TIMEOUT PIP_DISABLE_PIP_VERSION_CHECK
  PIP_BREAK_SYSTEM_PACKAGES UV_INDEX_URL UV_DEFAULT_INDEX UV_EXTRA_INDEX_URL UV_NATIVE_TLS UV_PYTHON
  GOPROXY GONOPROXY GOPRIVATE GOSUMDB GONOSUMDB GOINSECURE GOFLAGS GOTOOLCHAIN GOEXPERIMENT CGO_ENABLED
  RUSTUP_TOOLCHAIN RUSTUP_AUTO_INSTALL RUSTUP_DIST_SERVER RUSTFLAGS RUST_BACKTRACE CARGO_INCREMENTAL CARGO_NET_OFFLINE
  RBENV_VERSION`);
var ALLOWED_NAMES = /* @__PURE__ */ new Set([...SETTINGS, ...TOOLCHAIN_VARIABLES]);
var ALLOWED_PATTERN = new RegExp(`^(LC_[A-Z]+|COREPACK_ENABLE_\\w+|(ASDF|MISE)_\\w+_VERSION|${MARKER_PREFIX}\\w+)$`);
var HOME_PROGRAM_FOLDERS = [".local/bin", "go/bin", ".cargo/bin"];
function isAlwaysPassed(name) {
  return ALLOWED_NAMES.has(name) || ALLOWED_PATTERN.test(name) || [...CERTIFICATE_VARIABLES, ...PROXY_VARIABLES].includes(name);
}
function allowedEnvironment(env, hidden) {
  const isHidden = (path) => isAbsolute(path) && isWithinAny(realPath(path), hidden);
  const allowed = pick(env, [...CERTIFICATE_VARIABLES, ...PROXY_VARIABLES]);
  for (const [name, value] of Object.entries(env)) {
    if (value === void 0 || !(ALLOWED_NAMES.has(name) || ALLOWED_PATTERN.test(name))) continue;
    const parts = value.split(delimiter).filter((part) => !isHidden(part));
    if (parts.length > 0 && !hasUrlCredentials(value)) allowed[name] = parts.join(delimiter);
  }
  const folders = pathFolders(env).filter((folder) => !isHidden(folder));
  return { ...allowed, PATH: folders.join(delimiter) };
}
function commandEnvironment(command, from) {
  const { home, pathPrefix = [] } = command;
  const folders = [
    ...pathFolders({ PATH: command.env?.PATH ?? from.allowed.PATH }),
    ...HOME_PROGRAM_FOLDERS.map((folder) => join(home, folder))
  ];
  return {
    GIT_CONFIG_NOSYSTEM: "1",
    GIT_TERMINAL_PROMPT: "0",
    // Java takes its home from the user database, not from HOME.
    GRADLE_USER_HOME: join(home, ".gradle"),
    ...!/\s/.test(home) && { MAVEN_OPTS: `-Duser.home=${home}` },
    ...from.allowed,
    ...pick(from.caller, command.passEnv ?? []),
    HOME: home,
    TMPDIR: from.temporaryFolder,
    PWD: command.cwd,
    ...command.env,
    PATH: [...pathPrefix, ...folders].join(delimiter)
  };
}
function pick(env, names) {
  return Object.fromEntries(names.flatMap((name) => typeof env[name] === "string" ? [[name, env[name]]] : []));
}

// src/process/home/create.ts
import { mkdir as mkdir2, mkdtemp, symlink as symlink2, writeFile } from "node:fs/promises";
import { dirname as dirname2, join as join5 } from "node:path";

// src/process/home/inherit.ts
var import_picomatch = __toESM(require_picomatch(), 1);
import { constants } from "node:fs";
import { copyFile, lstat, mkdir, readdir, symlink } from "node:fs/promises";
import { dirname, join as join2, relative } from "node:path";
var isShared = (0, import_picomatch.default)(
  [
    ".cargo/registry/{src,cache}/*/*",
    ".cargo/git/checkouts/*/*",
    "go/pkg/mod/**/?*@v*",
    "{.cache,Library/Caches}/go-build/*/*-d",
    ".local/lib/python*/site-packages/!(*.pth)",
    ".local/share/{uv/python,virtualenvs}/*",
    "{.cache,Library/Caches}/{ms-playwright,Cypress,pypoetry/virtualenvs}/!(.*|*.toml)",
    ".cache/{puppeteer,node/corepack/v1}/*/*",
    "{.rustup/toolchains,.yarn/berry/cache,.nuget/packages/*}/*",
    "{go,.cargo,.m2,.gradle}/**/*.{zip,pack,jar}"
  ],
  { dot: true }
);
var isLeftBehind = (0, import_picomatch.default)(
  [
    // Only an install reads these, and they are large.
    "{tmp,.npm,.pnpm-store,.bun/install,.local/share/pnpm/store,Library/pnpm/store}",
    "{.cache,Library/Caches}/{pip,uv,yarn,Yarn,pnpm,node-gyp,pypoetry/cache,pypoetry/artifacts}",
    // Setup runs the change's code, which must not get to configure an agent, its shell or its git.
    ".{claude,codex,gemini,copilot,opencode,agents,aider,mcp,env}*",
    "{.config,.cache,.local/share,.local/state}/{opencode,claude*,copilot,github-copilot,git,gh,fish}",
    "{.profile,.bash*,.zsh*,.zprofile,.zlogin,.gitconfig,AGENTS.md,CLAUDE.md,GEMINI.md}"
  ],
  { dot: true }
);
async function inheritHome(source, target, folder = "") {
  const entries = await readdir(join2(source, folder), { withFileTypes: true }).catch(skipUnreadable);
  await Promise.all((entries ?? []).map((entry) => inheritEntry(source, target, join2(folder, entry.name), entry)));
}
async function inheritEntry(source, target, path, entry) {
  if (isLeftBehind(path)) return;
  const from = join2(source, path);
  const to = join2(target, path);
  if (isShared(path)) {
    await symlink(from, to);
  } else if (entry.isDirectory()) {
    await mkdir(to, { mode: (await lstat(from)).mode | 448 });
    await inheritHome(source, target, path);
  } else if (entry.isFile()) {
    await copyFile(from, to, constants.COPYFILE_FICLONE).catch(skipUnreadable);
  } else if (entry.isSymbolicLink()) {
    const destination = linkDestination(from, source, target);
    if (destination !== void 0) await symlink(destination, to);
  }
}
function linkDestination(link, source, target) {
  const stats = statIfThere(link);
  if (!stats) return void 0;
  const real = realPath(link);
  const path = relative(source, real);
  if (isWithin(real, source) && !liesInShared(path)) return join2(target, path);
  return stats.isFile() ? real : void 0;
}
function liesInShared(path) {
  return path !== "" && path !== "." && (isShared(path) || liesInShared(dirname(path)));
}
function skipUnreadable(error) {
  if (errorCode(error) !== "EACCES") throw error;
  return void 0;
}

// src/process/home/registry-settings.ts
import { readFile } from "node:fs/promises";
import { join as join3 } from "node:path";
var npm = keepSettings(
  /^((@[\w.-]+:)?registry|cafile|strict-ssl|(https-|no)?proxy|replace-registry-host|audit|fund)$/
);
var pip = keepSettings(
  /^((extra-)?index-url|index|no-index|find-links|trusted-host|cert|proxy|timeout|break-system-packages)$/
);
var go = keepSettings(/^GO(PROXY|NOPROXY|PRIVATE|SUMDB|NOSUMDB|INSECURE|FLAGS|TOOLCHAIN)$/);
var cargo = keepTables(/^(source|registries|registry|http|net|target)$/);
var SETTINGS_FILES = [
  { path: ".npmrc", moved: (env) => env.NPM_CONFIG_USERCONFIG ?? env.npm_config_userconfig, filter: npm },
  { path: ".yarnrc", filter: npm },
  { path: ".yarnrc.yml", filter: keepSettings(/^(npmRegistryServer|httpsCaFilePath|unsafeHttpWhitelist)$/) },
  { path: ".config/pip/pip.conf", moved: (env) => env.PIP_CONFIG_FILE, filter: pip },
  { path: ".pip/pip.conf", filter: pip },
  { path: ".config/uv/uv.toml", filter: keepTables(/^(index|(extra-)?index-url|native-tls|find-links)$/) },
  { path: ".config/go/env", moved: (env) => env.GOENV, filter: go },
  { path: "Library/Application Support/go/env", filter: go },
  { path: ".cargo/config.toml", moved: (env) => env.CARGO_HOME && join3(env.CARGO_HOME, "config.toml"), filter: cargo },
  { path: ".cargo/config", filter: cargo },
  // The versions that corepack runs in a project which names none.
  { path: ".cache/node/corepack/lastKnownGood.json", filter: (text) => text }
];
async function readRegistrySettings(home, env) {
  const files = {};
  for (const { path, moved, filter } of SETTINGS_FILES) {
    try {
      const text = filter(await readFile(moved?.(env) || join3(home, path), "utf8"));
      if (text.trim() !== "") files[path] = text;
    } catch {
    }
  }
  return files;
}
function keepSettings(keys) {
  const isKept = (setting) => {
    const key = /^"?((?:@[\w.-]+:)?[\w-]+)/.exec(setting)?.[1]?.replaceAll("_", "-") ?? "";
    return /^\[[\w.-]+]$/.test(setting) || keys.test(key) && !hasUrlCredentials(setting);
  };
  const settingStart = /\n(?=\S|\s*[^\s=?]+\s*=)/;
  return (text) => text.replace(/^\s*[#;].*$/gm, "").split(settingStart).map((setting) => setting.trim()).filter(isKept).map((setting) => `${setting}
`).join("");
}
function keepTables(names) {
  return (text) => stringify(
    withoutCredentials(Object.fromEntries(Object.entries(parse(text)).filter(([name]) => names.test(name))))
  );
}
function withoutCredentials(value) {
  const isClean = (item) => typeof item !== "string" || !hasUrlCredentials(item);
  if (Array.isArray(value)) return value.filter(isClean).map(withoutCredentials);
  if (typeof value !== "object" || value === null) return value;
  return Object.fromEntries(
    Object.entries(value).filter(([key, item]) => !/^(token|secret-key|password|credential-provider)$/.test(key) && isClean(item)).map(([key, item]) => [key, withoutCredentials(item)])
  );
}

// src/process/home/toolchains.ts
import { userInfo } from "node:os";
import { isAbsolute as isAbsolute2, join as join4, relative as relative2 } from "node:path";
var TOOLCHAINS = [
  ...[".rustup", ".pyenv", ".nvm", ".volta", ".fnm", ".nodenv", ".bun/bin", ".deno/bin", ".goenv", ".gvm", "sdk"],
  ...[".sdkman", ".jenv", ".rbenv", ".rvm", ".gem/ruby", ".local/share/gem/ruby"],
  ...[".asdf", ".asdfrc", ".tool-versions", ".local/share/mise", ".config/mise/config.toml"],
  ...[".local/share/fnm", "Library/Application Support/fnm", ".local/share/uv/python/*"],
  ...[".cache/node/corepack/v1/*/*", ".cache/puppeteer/*/*", ".cache/Cypress/*"],
  ...[".cache/ms-playwright/*", "Library/Caches/ms-playwright/*"]
];
var PYTHON_USER_SITES = [".local/lib/python*/site-packages", "Library/Python/*/lib/python/site-packages"];
var MIXED_FOLDERS = [
  ...[".local", ".local/share", ".local/state", ".config", ".cache", "Library", "Library/Application Support"],
  ...["Documents", "Desktop", "Downloads", "go", ".cargo", ".npm", ".yarn", ".bun", ".deno", ".gem", ".m2", ".gradle"],
  ...[".dotnet", ".nuget", ".composer", ".config/composer", ".docker", ".pulumi", ".fly"],
  ...[".claude", ".codex", ".gemini", ".copilot", ".opencode", ".local/share/opencode", ".aider"]
];
var CREDENTIALS = [
  ...[".ssh", ".gnupg", ".aws", ".azure", ".kube", ".config/gcloud", ".docker/config.json", ".netrc", ".pgpass"],
  ...[".gitconfig", ".git-credentials", ".config/git", ".config/gh", ".config/github-copilot"],
  ...[".npmrc", ".yarnrc", ".yarnrc.yml", ".pypirc", ".cargo/credentials", ".cargo/credentials.toml"],
  ...[".gem/credentials", ".m2/settings.xml", ".gradle/gradle.properties"],
  ...[".claude.json", ".claude/.credentials.json", ".codex/auth.json", ".gemini/oauth_creds.json", ".gemini/.env"],
  ...[".copilot/config.json", ".local/share/opencode/auth.json", ".aider.conf.yml", ".aider/oauth-keys.env"]
];
function userHomes(env) {
  const homes = [env.HOME, accountHome()].filter((home) => home !== void 0).filter(isAbsolute2);
  return [...new Set(homes.map(realPath))].filter((home) => home !== "/");
}
function findToolchains(root, pathEntries, hidden) {
  const holdsHidden = (folder) => hidden.some((path) => isWithin(path, join4(root, folder)));
  const holdingPrograms = pathEntries.flatMap((entry) => [entry, realPath(entry)]).filter((entry) => isWithin(entry, root) && statIfThere(entry)).map((entry) => relative2(root, entry).split("/")[0] ?? "").filter((folder) => ![...MIXED_FOLDERS, ...CREDENTIALS, "", "tmp"].includes(folder) && !holdsHidden(folder));
  const known = TOOLCHAINS.flatMap((pattern) => expandPattern(root, pattern));
  return {
    root,
    linked: [.../* @__PURE__ */ new Set([...known, ...holdingPrograms])],
    pythonSites: PYTHON_USER_SITES.flatMap((pattern) => expandPattern(root, pattern))
  };
}
function accountHome() {
  try {
    return userInfo().homedir;
  } catch {
    return void 0;
  }
}

// src/process/home/create.ts
var GIT_CONFIG = `[user]
	name = patchrace
	email = patchrace@localhost
[gc]
	auto = 0
[maintenance]
	auto = false
`;
async function readHomeTemplate(from) {
  const { home, env, pathEntries, hidden } = from;
  if (home === void 0) return { toolchains: { root: "/", linked: [], pythonSites: [] }, files: {} };
  return { toolchains: findToolchains(home, pathEntries, hidden), files: await readRegistrySettings(home, env) };
}
function temporaryFolderOf(home) {
  return join5(home, "tmp");
}
async function createHome(scratch, template, inherit) {
  const home = await mkdtemp(join5(scratch, "h"));
  if (inherit !== void 0) await inheritHome(inherit, home);
  await mkdir2(temporaryFolderOf(home));
  const { root, linked, pythonSites } = template.toolchains;
  const files = { ...template.files, ".gitconfig": GIT_CONFIG };
  for (const site of pythonSites) {
    files[join5(site, "patchrace-user.pth")] = `import site; site.addsitedir(${JSON.stringify(join5(root, site))})
`;
  }
  for (const [path, content] of Object.entries(files)) {
    await addIfAbsent(join5(home, path), (target) => writeFile(target, content, { flag: "wx" }));
  }
  for (const path of linked) await addIfAbsent(join5(home, path), (target) => symlink2(join5(root, path), target));
  return home;
}
async function addIfAbsent(target, add) {
  try {
    await mkdir2(dirname2(target), { recursive: true });
    await add(target);
  } catch (error) {
    if (!["EEXIST", "ENOTDIR", "ENOENT", "ELOOP"].includes(errorCode(error) ?? "")) throw error;
  }
}

// src/process/sandbox/concealed.ts
import { basename, dirname as dirname3, isAbsolute as isAbsolute3, join as join6 } from "node:path";
var PERSONAL_FOLDERS = ["/tmp", "/var/tmp", "/run", "/var/run", "/home", "/root", "/github"];
var SYSTEM_SECRETS = [
  ...["/run/docker.sock", "/run/docker", "/run/containerd", "/run/podman", "/var/lib/docker"],
  ...["/var/snap/lxd/common/lxd", "/var/lib/lxd", "/var/lib/incus"],
  ...["/etc/shadow", "/etc/shadow-", "/etc/gshadow", "/etc/gshadow-", "/etc/ssh", "/etc/ssl/private"]
];
var RUNNER_FILE_VARIABLES = [
  "GITHUB_ENV",
  "GITHUB_PATH",
  "GITHUB_OUTPUT",
  "GITHUB_STATE",
  "GITHUB_STEP_SUMMARY",
  "GITHUB_EVENT_PATH"
];
function findConcealed(from) {
  const { env, homes } = from;
  const pathsIn = (names) => Object.values(pick(env, names)).filter(isAbsolute3);
  const inHomes = (paths) => homes.flatMap((home) => paths.map((path) => join6(home, path)));
  const runnerWork = pathsIn(["RUNNER_WORKSPACE"]).map(dirname3);
  const runnerFiles = pathsIn(RUNNER_FILE_VARIABLES).map(
    (file) => basename(dirname3(file)) === "_runner_file_commands" ? dirname3(file) : file
  );
  const personal = [
    ...PERSONAL_FOLDERS,
    ...homes,
    ...from.personal,
    ...pathsIn(["TMPDIR", "RUNNER_TEMP", "XDG_RUNTIME_DIR"])
  ].map(realPath);
  const movedConfiguration = pathsIn(["CARGO_HOME", "XDG_CONFIG_HOME", "CODEX_HOME", "CLAUDE_CONFIG_DIR"]).map(
    realPath
  );
  return {
    personal: [...personal, ...movedConfiguration],
    neverWhole: [...personal, ...movedConfiguration, ...inHomes(MIXED_FOLDERS).map(realPath)],
    credentials: [
      ...inHomes(CREDENTIALS),
      ...SYSTEM_SECRETS,
      ...dockerSockets(env),
      ...pathsIn(["SSH_AUTH_SOCK", "NPM_CONFIG_USERCONFIG", "KUBECONFIG", "GOOGLE_APPLICATION_CREDENTIALS"]),
      // A self-hosted runner keeps its own keys beside its work folder.
      ...runnerWork.flatMap((work) => [".credentials", ".credentials_rsaparams"].map((name) => join6(work, "..", name)))
    ].map(realPath),
    hidden: [...from.hidden, ...runnerFiles].map(realPath),
    // After `pip install`, pyenv rebuilds its shims and turns the success into a failure if it cannot.
    hooks: [...pathsIn(["PYENV_ROOT"]), ...inHomes([".pyenv"])].map((root) => join6(root, "pyenv.d/exec"))
  };
}
function dockerSockets(env) {
  return env.DOCKER_HOST?.startsWith("unix:///") ? [env.DOCKER_HOST.slice("unix://".length)] : [];
}

// src/process/sandbox/probe.ts
import { readFile as readFile2 } from "node:fs/promises";
var PROBE_TIMEOUT_MS = 2e4;
var APPARMOR_SWITCH = "/proc/sys/kernel/apparmor_restrict_unprivileged_userns";
var CONFINEMENT = [
  ...["--die-with-parent", "--unshare-pid", "--unshare-ipc", "--cap-drop", "ALL"],
  ...["--ro-bind", "/", "/", "--dev", "/dev", "--proc", "/proc"]
];
async function probeBubblewrap(env) {
  if (process.platform !== "linux") {
    return { message: "The sandbox needs Linux.", remedy: "Run patchrace in a Linux machine or container." };
  }
  const program = findExecutable("bwrap", env);
  if (program === void 0) {
    return { message: "bubblewrap is not installed.", remedy: "Install it: `sudo apt-get install -y bubblewrap`." };
  }
  const variants = process.getuid?.() === 0 ? [CONFINEMENT, ["--unshare-user", ...CONFINEMENT]] : [CONFINEMENT];
  let failure = "";
  for (const args of variants) {
    const result = await execa(program, [...args, "--unshare-net", "/bin/sh", "-c", ":"], {
      cwd: "/",
      env: {},
      extendEnv: false,
      stdin: "ignore",
      timeout: PROBE_TIMEOUT_MS,
      reject: false
    });
    if (!result.failed) return { program, args };
    failure = truncate(oneLine(result.stderr), 200) || "it gave no reason";
  }
  return { message: `bubblewrap cannot start here (${failure}).`, remedy: await remedyFor(failure) };
}
async function remedyFor(failure) {
  const restricted = await readFile2(APPARMOR_SWITCH, "utf8").catch(() => "");
  return failure.includes("RTM_NEWADDR") || restricted.trim() === "1" ? "AppArmor restricts user namespaces; allow them with `sudo sysctl -w kernel.apparmor_restrict_unprivileged_userns=0`." : "Allow user namespaces on this machine; inside a container, that takes a change to its security options.";
}

// src/process/supervise.ts
import { randomBytes } from "node:crypto";
import { closeSync as closeSync2 } from "node:fs";
import { join as join7 } from "node:path";

// src/process/bounded-output.ts
var HEAD_BYTES = 256 * 1024;
var TAIL_BYTES = 768 * 1024;
var LONGEST_PARTIAL_LINE = 4096;
var BoundedOutput = class {
  #head = Buffer.allocUnsafeSlow(HEAD_BYTES);
  /** Made on first use: most commands never fill the head. */
  #ring = Buffer.alloc(0);
  #total = 0;
  /** Copies what it keeps, so the caller may reuse the chunk. */
  write(chunk) {
    let taken = this.#total < HEAD_BYTES ? chunk.copy(this.#head, this.#total) : 0;
    if (taken < chunk.length && this.#ring.length === 0) this.#ring = Buffer.alloc(TAIL_BYTES);
    while (taken < chunk.length) {
      taken += chunk.copy(this.#ring, (this.#total + taken - HEAD_BYTES) % TAIL_BYTES, taken);
    }
    this.#total += chunk.length;
  }
  text() {
    const head = this.#head.subarray(0, this.#total);
    const afterHead = this.#total - head.length;
    if (afterHead <= TAIL_BYTES) return Buffer.concat([head, this.#ring.subarray(0, afterHead)]).toString();
    const oldest = afterHead % TAIL_BYTES;
    const tail = Buffer.concat([this.#ring.subarray(oldest), this.#ring.subarray(0, oldest)]);
    return `${withoutLastPart(head.toString())}
[\u2026 output left out \u2026]
${withoutFirstPart(tail.toString())}`;
  }
};
function withoutLastPart(text) {
  const end = text.lastIndexOf("\n");
  return end >= text.length - LONGEST_PARTIAL_LINE ? text.slice(0, end) : text.replace(/\uFFFD$/, "");
}
function withoutFirstPart(text) {
  const start = text.slice(0, LONGEST_PARTIAL_LINE).indexOf("\n");
  return start === -1 ? text.replace(/^\uFFFD+/, "") : text.slice(start + 1);
}

// src/process/line-splitter.ts
var LONGEST_LINE_BYTES = 8 * 1024 * 1024;
var NEWLINE = 10;
var LineSplitter = class {
  #onLine;
  #pending = Buffer.alloc(0);
  #pendingLength = 0;
  constructor(onLine) {
    this.#onLine = onLine;
  }
  /** Copies what it keeps, so the caller may reuse the chunk. */
  write(chunk) {
    const first = chunk.indexOf(NEWLINE);
    const last = first === -1 ? -1 : chunk.lastIndexOf(NEWLINE);
    if (first !== -1) {
      this.#hold(chunk.subarray(0, first));
      this.#emitPending();
    }
    if (last > first) {
      for (const line of chunk.toString("utf8", first + 1, last).split("\n")) this.#emit(line);
    }
    this.#hold(chunk.subarray(last + 1));
  }
  end() {
    if (this.#pendingLength > 0) this.#emitPending();
  }
  #hold(part) {
    const needed = this.#pendingLength + part.length;
    if (needed > this.#pending.length && this.#pending.length < LONGEST_LINE_BYTES) {
      this.#pending = Buffer.concat([this.#pending], Math.min(2 * needed, LONGEST_LINE_BYTES));
    }
    this.#pendingLength += part.copy(this.#pending, this.#pendingLength);
  }
  #emitPending() {
    const line = this.#pending.toString("utf8", 0, this.#pendingLength);
    this.#pendingLength = 0;
    this.#emit(line);
  }
  #emit(line) {
    this.#onLine(line.endsWith("\r") ? line.slice(0, -1) : line);
  }
};

// src/process/process-tree.ts
import { setTimeout as sleep } from "node:timers/promises";

// src/process/process-table.ts
import { readdirSync, readFileSync, readlinkSync } from "node:fs";
var HAS_PROC = process.platform === "linux";
function listProcesses() {
  if (!HAS_PROC) return listWithPs();
  return readdirSync("/proc").filter((name) => /^\d+$/.test(name)).map((name) => readProcEntry(Number(name))).filter((entry) => entry.alive);
}
function earliestStart(pid) {
  return HAS_PROC ? readProcEntry(pid).started : 0;
}
function parsePs(output) {
  const rows = output.matchAll(/^ *(\d+) +(\d+) +(\d+) +[^Z\s]\S* +(\w+ +\w+ +\d+ [\d:]+ \d+) +(.*)$/gm);
  return [...rows].map(([, pid, parent, group, started = "", command = ""]) => ({
    pid: Number(pid),
    parent: Number(parent),
    leader: Number(group),
    started: Date.parse(started),
    carries: (marker) => command.includes(marker)
  }));
}
function listWithPs() {
  const showEnvironment = process.platform === "darwin" ? "-E" : "-e";
  const columns = "pid=,ppid=,pgid=,stat=,lstart=,command=";
  const options = { cwd: "/", env: { LC_ALL: "C" }, extendEnv: false };
  return parsePs(execaSync("/bin/ps", ["-A", "-ww", showEnvironment, "-o", columns], options).stdout);
}
function readProcEntry(pid) {
  const read = (name) => orEmpty(() => readFileSync(`/proc/${pid}/${name}`, "utf8"));
  const target = (fd) => orEmpty(() => readlinkSync(`/proc/${pid}/fd/${fd}`));
  const stat = read("stat");
  const fields = stat.slice(stat.lastIndexOf(")") + 2).split(" ");
  const threads = Number(fields[17]);
  return {
    pid,
    // A process whose first thread has ended shows as a zombie while its others run.
    alive: /^[^ZX]$/.test(fields[0] ?? "") || threads > 1,
    parent: Number(fields[1]),
    leader: Number(fields[3]),
    started: Number(fields[19] ?? 0),
    carries: (marker) => read("environ").includes(marker) || [1, 2].some((fd) => target(fd).includes(marker))
  };
}
function orEmpty(read) {
  try {
    return read();
  } catch {
    return "";
  }
}

// src/process/process-tree.ts
var GRACE_MS = 1500;
var KILL_WAIT_MS = 1e3;
var POLL_MS = 20;
var running = /* @__PURE__ */ new Set();
function killRunning() {
  for (const tree of running) tree.kill();
}
var ProcessTree = class {
  #root;
  #marker;
  #earliest;
  /** Members stay known after their parent has gone. */
  #known = /* @__PURE__ */ new Map();
  constructor(root, marker) {
    this.#root = root;
    this.#marker = marker;
    this.#earliest = earliestStart(root);
    if (running.size === 0) process.on("exit", killRunning);
    running.add(this);
  }
  /** Asks every member to end, then kills what is left. A supervisor at the root is not asked, since it would kill at once. */
  async end(options) {
    let members = this.#members();
    send(options.rootIsSupervisor ? members.filter((pid) => pid !== this.#root) : members, "SIGTERM");
    const killFrom = performance.now() + GRACE_MS;
    while (members.length > 0 && performance.now() < killFrom) {
      await sleep(POLL_MS);
      members = this.#members();
    }
    const giveUpAt = performance.now() + KILL_WAIT_MS;
    while (members.length > 0 && performance.now() < giveUpAt) {
      this.kill();
      await sleep(POLL_MS);
      members = this.#members();
    }
    running.delete(this);
    if (running.size === 0) process.off("exit", killRunning);
  }
  kill() {
    send(this.#members(), "SIGSTOP");
    send(this.#members(), "SIGKILL");
  }
  #members() {
    const candidates = listProcesses().filter(({ pid, started }) => started >= this.#earliest && pid !== process.pid);
    const members = new Set(candidates.filter((entry) => this.#belongs(entry)));
    for (const member of members) {
      this.#known.set(member.pid, member.started);
      for (const entry of candidates) if (entry.parent === member.pid) members.add(entry);
    }
    return [...members].map(({ pid }) => pid);
  }
  #belongs(entry) {
    return entry.leader === this.#root || this.#known.get(entry.pid) === entry.started || entry.carries(this.#marker);
  }
};
function send(pids, signal) {
  for (const pid of pids) {
    try {
      process.kill(pid, signal);
    } catch {
    }
  }
}

// src/process/stdio.ts
import { closeSync, constants as constants2, openSync, rmSync } from "node:fs";
import { open, writeFile as writeFile2 } from "node:fs/promises";
import { Socket } from "node:net";
import { setImmediate as nextTurn, setTimeout as sleep2 } from "node:timers/promises";
var CHUNK_BYTES = 64 * 1024;
var DRAIN_MS = 400;
var FILE_POLL_MS = 25;
var HURRIED_BACKLOG_BYTES = 16 * 1024 * 1024;
async function openInput(path, input) {
  if (input === void 0) return openSync("/dev/null", "r");
  try {
    await writeFile2(path, input, { mode: 384 });
    return openSync(path, "r");
  } finally {
    rmSync(path, { force: true });
  }
}
async function makePipes(paths) {
  await execa("mkfifo", ["-m", "600", ...paths], {
    cwd: "/",
    env: { PATH: "/usr/bin:/bin:/run/current-system/sw/bin" },
    extendEnv: false,
    stdio: "ignore",
    reject: false
  });
}
async function openOutput(path, onChunk) {
  try {
    return statIfThere(path)?.isFIFO() ? readPipe(path, onChunk) : await followFile(path, onChunk);
  } finally {
    rmSync(path, { force: true });
  }
}
function readPipe(path, onChunk) {
  const buffer = Buffer.allocUnsafeSlow(CHUNK_BYTES);
  const options = {
    fd: openSync(path, constants2.O_RDONLY | constants2.O_NONBLOCK),
    writable: false,
    onread: {
      buffer,
      callback(length) {
        onChunk(buffer.subarray(0, length));
        return true;
      }
    }
  };
  const fd = openSync(path, constants2.O_WRONLY);
  const reader = new Socket(options).resume();
  const ended = new Promise((resolve4) => reader.on("error", resolve4).on("close", resolve4));
  return {
    fd,
    async close() {
      closeSync(fd);
      await Promise.race([ended, sleep2(DRAIN_MS, void 0, { ref: false }).then(() => nextTurn())]);
      reader.destroy();
    }
  };
}
async function followFile(path, onChunk) {
  const file = await open(path, "a+", 384);
  const buffer = Buffer.allocUnsafeSlow(4 * CHUNK_BYTES);
  const closing = new AbortController();
  let position = 0;
  async function readChunk() {
    const { bytesRead } = await file.read(buffer, 0, buffer.length, position);
    position += bytesRead;
    if (bytesRead > 0) onChunk(buffer.subarray(0, bytesRead));
    return bytesRead > 0;
  }
  async function follow() {
    while (!closing.signal.aborted) {
      if (!await readChunk()) await sleep2(FILE_POLL_MS);
    }
  }
  const following = follow().catch(() => void 0);
  return {
    fd: file.fd,
    async close({ hurry }) {
      closing.abort();
      try {
        await following;
        const { size } = await file.stat();
        if (hurry) position = Math.max(position, size - HURRIED_BACKLOG_BYTES);
        while (position < size && await readChunk()) ;
      } finally {
        await file.close();
      }
    }
  };
}

// src/process/supervise.ts
var STREAMS = ["stdout", "stderr"];
var REAP_SECONDS = 0.2;
var LONGEST_TIMER_MS = 2 ** 31 - 1;
async function supervise(launch, command, scratch) {
  const marker = `${MARKER_PREFIX}${randomBytes(12).toString("hex")}`;
  const pathOf = (stream) => join7(scratch, `${marker}.${stream}`);
  const kept = { stdout: new BoundedOutput(), stderr: new BoundedOutput(), output: new BoundedOutput() };
  const listener = guardListener(command.onLine);
  const signal = AbortSignal.any([listener.failed, ...command.signal ? [command.signal] : []]);
  const stdin = await openInput(pathOf("stdin"), command.input);
  const channels = [];
  let ending;
  try {
    await makePipes((command.stdoutToFile ? ["stderr"] : STREAMS).map(pathOf));
    for (const stream of STREAMS) {
      const lines = listener.splitters?.[stream];
      const channel = await openOutput(pathOf(stream), (chunk) => {
        kept[stream].write(chunk);
        kept.output.write(chunk);
        lines?.write(chunk);
      });
      channels.push(channel);
    }
    const fds = [stdin, ...channels.map(({ fd }) => fd)];
    ending = await runToEnd(launch, { ...command, signal }, { marker, fds });
  } finally {
    closeSync2(stdin);
    const hurry = !ending || ending.timedOut || ending.aborted;
    await Promise.all(channels.map((channel) => channel.close({ hurry })));
  }
  for (const stream of STREAMS) listener.splitters?.[stream].end();
  listener.failed.throwIfAborted();
  return { ...ending, stdout: kept.stdout.text(), stderr: kept.stderr.text(), output: kept.output.text() };
}
function guardListener(onLine) {
  const failure = new AbortController();
  if (!onLine) return { failed: failure.signal };
  const splitter = (stream) => new LineSplitter((line) => {
    try {
      onLine(line, stream);
    } catch (error) {
      failure.abort(error);
    }
  });
  return { failed: failure.signal, splitters: { stdout: splitter("stdout"), stderr: splitter("stderr") } };
}
async function runToEnd(launch, { cwd, timeoutSeconds, signal }, { marker, fds }) {
  if (signal.aborted) return { exitCode: null, timedOut: false, aborted: true, seconds: 0 };
  const startedAt = performance.now();
  const child = execa(launch.program, launch.args, {
    cwd,
    env: { ...launch.env, [marker]: "1" },
    extendEnv: false,
    // execa takes any descriptor, though its types list only the first few.
    stdio: fds,
    // A session of its own keeps the command away from our terminal and its signals.
    detached: true,
    reject: false
  });
  if (child.pid === void 0) {
    const { cause, originalMessage } = await child;
    throw new PatchraceError(
      `A command could not be started in ${cwd}: ${originalMessage ?? errorMessage(cause)}.`,
      "Check that the folder exists and that no argument or variable is longer than 128 KiB.",
      { cause }
    );
  }
  const tree = new ProcessTree(child.pid, marker);
  const reason = await firstOf(child, timeoutSeconds, signal);
  const seconds = (performance.now() - startedAt) / 1e3;
  await tree.end({ rootIsSupervisor: launch.isSupervisor });
  await firstOf(child, REAP_SECONDS);
  const { exitCode } = child;
  const signalled = reason !== "exit" && exitCode !== null && exitCode > 128;
  return {
    exitCode: signalled ? null : exitCode,
    timedOut: reason === "timeout",
    aborted: reason === "abort",
    seconds
  };
}
function firstOf(exit, seconds, signal) {
  return new Promise((resolve4) => {
    const settle = (reason) => {
      clearTimeout(timer);
      signal?.removeEventListener("abort", onAbort);
      resolve4(reason);
    };
    const onAbort = () => settle("abort");
    const timer = setTimeout(settle, Math.min(seconds * 1e3, LONGEST_TIMER_MS), "timeout");
    signal?.addEventListener("abort", onAbort);
    void exit.then(() => settle("exit"));
  });
}

// src/process/sandbox/network.ts
import { once } from "node:events";
import { mkdtemp as mkdtemp2 } from "node:fs/promises";
import { connect as connect2, createServer as createServer2 } from "node:net";
import { join as join8 } from "node:path";

// src/process/sandbox/hosts.ts
import { isIPv4 } from "node:net";
var AUTHORITY = /^(\[[\da-f:.]+]|[^\s:/@?#*\\[\]%]+)(?::(\d{1,5}))?$/i;
function parseHostPattern(text) {
  const subdomains = text.startsWith("*.");
  const authority = parseAuthority(subdomains ? text.slice(2) : text);
  if (!authority) {
    throw new PatchraceError(
      `${JSON.stringify(text)} cannot be used as an allowed host.`,
      "Write it as `host`, `*.domain` or `host:port`, with no scheme or path."
    );
  }
  return { ...authority, subdomains };
}
function parseAuthority(text) {
  const [, name, digits] = AUTHORITY.exec(text) ?? [];
  const port = digits === void 0 ? void 0 : Number(digits);
  if (name === void 0 || !URL.canParse(`http://${name}`) || port === 0 || (port ?? 0) > 65535) return void 0;
  return { host: hostOf(new URL(`http://${name}`)), port };
}
function endpointOf(url) {
  return { host: hostOf(url), port: Number(url.port || (url.protocol === "https:" ? 443 : 80)) };
}
function formatEndpoint({ host, port }) {
  return `${host.includes(":") ? `[${host}]` : host}:${port}`;
}
function matchesAny(patterns, endpoint) {
  return patterns.some(
    ({ host, port = endpoint.port, subdomains }) => port === endpoint.port && (subdomains ? endpoint.host.endsWith(`.${host}`) : endpoint.host === host)
  );
}
function isLoopback(host) {
  return host === "localhost" || host === "::1" || isIPv4(host) && host.startsWith("127.");
}
function hostOf(url) {
  return url.hostname.replace(/^\[|]$|\.$/g, "");
}

// src/process/sandbox/proxy.ts
import {
  createServer,
  request as httpRequest2
} from "node:http";
import { connect, Socket as Socket2 } from "node:net";
import { pipeline } from "node:stream";

// src/process/sandbox/upstream.ts
import { request as httpRequest } from "node:http";
import { request as httpsRequest } from "node:https";
import { unescape } from "node:querystring";
function upstreamFor(endpoint, scheme, env) {
  const variable = (name) => env[name] || env[name.toUpperCase()] || "";
  const proxy = variable(`${scheme}_proxy`) || variable("all_proxy");
  const address = proxy.includes("://") ? proxy : `http://${proxy}`;
  if (!/^https?:/i.test(address) || !URL.canParse(address)) return void 0;
  return isLoopback(endpoint.host) || isExempt(endpoint, variable("no_proxy")) ? void 0 : new URL(address);
}
function requestThrough(proxy, options) {
  const user = Buffer.from(`${unescape(proxy.username)}:${unescape(proxy.password)}`).toString("base64");
  const endpoint = endpointOf(proxy);
  const request = (proxy.protocol === "https:" ? httpsRequest : httpRequest)({
    ...options,
    ...endpoint,
    // The certificate is the proxy's, whatever the Host header says.
    servername: /[a-z]$/.test(endpoint.host) ? endpoint.host : "",
    agent: false
  });
  if (proxy.username !== "") request.setHeader("proxy-authorization", `Basic ${user}`);
  return request;
}
function isExempt(endpoint, noProxy) {
  const entries = noProxy.split(/[\s,]+/);
  const patterns = entries.flatMap((entry) => parseAuthority(entry.replace(/^\*?\./, "")) ?? []).flatMap((authority) => [true, false].map((subdomains) => ({ ...authority, subdomains })));
  return entries.includes("*") || matchesAny(patterns, endpoint);
}

// src/process/sandbox/proxy.ts
var HOP_BY_HOP = ["connection", "keep-alive", "proxy-authorization", "proxy-connection", "upgrade"];
function createProxy(allowed, env) {
  const server = createServer({ requestTimeout: 0 }, (request, response) => {
    const url = URL.canParse(request.url ?? "") ? new URL(request.url ?? "") : void 0;
    if (url?.protocol !== "http:") response.writeHead(400).end("This proxy takes http:// URLs and CONNECT.\n");
    else if (!matchesAny(allowed, endpointOf(url))) response.writeHead(403).end(refusal(url.host));
    else forward(request, response, url, upstreamFor(endpointOf(url), "http", env));
  });
  return server.on("connect", (request, client, head) => {
    client.on("error", () => client.destroy());
    const { host, port = 443 } = parseAuthority(request.url ?? "") ?? {};
    if (host === void 0 || !matchesAny(allowed, { host, port })) {
      client.end(`HTTP/1.1 403 Forbidden\r
Connection: close\r
\r
${refusal(request.url ?? "")}`);
      return;
    }
    client.unshift(head);
    tunnel(client, { host, port }, upstreamFor({ host, port }, "https", env));
  });
}
function joinSockets(client, target) {
  pipeline(client, target, () => void 0);
  pipeline(target, client, () => void 0);
}
function refusal(host) {
  return `The patchrace sandbox does not allow ${host}. The allowed_hosts setting lists further hosts.
`;
}
function forward(request, response, url, proxy) {
  const headers = { ...endToEndHeaders(request), host: url.host };
  const path = url.pathname + url.search;
  const outgoing = proxy ? requestThrough(proxy, { method: request.method, headers, path: url.origin + path }) : httpRequest2({ ...endpointOf(url), method: request.method, headers, path, agent: false });
  outgoing.on("response", (answer) => {
    const { statusCode = 0 } = answer;
    response.writeHead(statusCode < 100 ? 502 : statusCode, endToEndHeaders(answer)).flushHeaders();
    pipeline(answer, response, () => outgoing.destroy());
  });
  outgoing.on("error", (error) => {
    if (response.headersSent) response.destroy();
    else response.writeHead(502).end(`${url.host} could not be reached: ${error.message}
`);
  });
  response.on("close", () => outgoing.destroy());
  request.pipe(outgoing);
}
function endToEndHeaders(message) {
  return Object.fromEntries(Object.entries(message.headers).filter(([name]) => !HOP_BY_HOP.includes(name)));
}
function tunnel(client, endpoint, proxy) {
  const authority = formatEndpoint(endpoint);
  const opening = proxy ? requestThrough(proxy, { method: "CONNECT", path: authority, headers: { host: authority } }).end() : connect({ ...endpoint, allowHalfOpen: true });
  const abandon = () => void opening.destroy();
  const fail = () => void client.end("HTTP/1.1 502 Bad Gateway\r\nConnection: close\r\n\r\n");
  const open2 = (target) => {
    opening.off("error", fail);
    client.off("close", abandon).write("HTTP/1.1 200 Connection Established\r\n\r\n");
    joinSockets(client, target);
  };
  client.on("close", abandon);
  opening.on("error", fail);
  if (opening instanceof Socket2) {
    opening.on("connect", () => open2(opening));
    return;
  }
  opening.on("connect", (answer, target, head) => {
    if (answer.statusCode === 200) {
      target.unshift(head);
      open2(target);
    } else {
      target.destroy();
      fail();
    }
  });
}

// src/process/sandbox/network.ts
var FOLDER_INSIDE = "/run/patchrace";
var MOST_CONNECTIONS = 256;
async function withFilteredNetwork(options, use) {
  const patterns = options.allowedHosts.map(parseHostPattern);
  const forwards = patterns.flatMap(({ host, port }) => isLoopback(host) && port !== void 0 ? [{ host, port }] : []).map((endpoint, index) => ({ ...endpoint, socket: `forward-${index}` }));
  const servers = new Map([
    ["proxy", createProxy(patterns, options.env)],
    ...forwards.map(({ socket, ...endpoint }) => [socket, createForwarder(endpoint)])
  ]);
  const connections = /* @__PURE__ */ new Set();
  const folder = await mkdtemp2(join8(options.scratch, "n"));
  const plan = { folder: `${FOLDER_INSIDE}/sockets`, forwards };
  try {
    await withShortPath(folder, async (shortFolder) => {
      for (const [name, server] of servers) {
        server.maxConnections = MOST_CONNECTIONS;
        server.on("connection", (socket) => connections.add(socket.on("close", () => connections.delete(socket))));
        await once(server.listen(join8(shortFolder, name)), "listening");
      }
    });
    return await use({
      bubblewrapArgs: [
        ...["--unshare-net", "--ro-bind", folder, plan.folder],
        ...["--ro-bind", realPath(assetPath("sandbox/relay.mjs")), `${FOLDER_INSIDE}/relay.mjs`]
      ],
      relay: [process.execPath, `${FOLDER_INSIDE}/relay.mjs`, JSON.stringify(plan)]
    });
  } finally {
    for (const server of servers.values()) server.close();
    for (const socket of connections) socket.destroy();
    await removeFolder(folder);
  }
}
function createForwarder(endpoint) {
  return createServer2(
    { allowHalfOpen: true },
    (client) => joinSockets(client, connect2({ ...endpoint, allowHalfOpen: true }))
  );
}

// src/process/sandbox/run.ts
async function runSandboxed({ bubblewrap, mounts, argv, env }, command, surroundings) {
  const { allowedHosts, cwd } = command;
  const start = (args, variables, run2 = command) => {
    const launch = { program: bubblewrap.program, args: [...bubblewrap.args, ...mounts, ...args], env: variables };
    return supervise({ ...launch, isSupervisor: true }, run2, surroundings.scratch);
  };
  const result = allowedHosts ? await withFilteredNetwork(
    { allowedHosts, ...surroundings },
    ({ bubblewrapArgs, relay }) => start([...bubblewrapArgs, "--chdir", cwd, "--", ...relay, ...argv], relayEnvironment(env))
  ) : await start(["--chdir", cwd, "--", ...argv], env);
  if (result.exitCode !== 1 || !result.output.startsWith("bwrap: ")) return result;
  const trial = await start(["--", "/bin/sh", "-c", ":"], {}, { ...command, cwd: "/", onLine: void 0 });
  if (trial.exitCode !== 1) return result;
  throw new PatchraceError(
    `The sandbox could not be set up (${truncate(oneLine(trial.stderr), 300)}).`,
    "Check that this user can reach the folders on PATH and in sandbox_paths, or set `sandbox: off`."
  );
}
function relayEnvironment({ NODE_OPTIONS, ...env }) {
  return {
    ...Object.fromEntries(Object.entries(env).filter(([name]) => !PROXY_VARIABLES.includes(name))),
    ...NODE_OPTIONS !== void 0 && { COMMAND_NODE_OPTIONS: NODE_OPTIONS }
  };
}

// src/process/sandbox/view.ts
import { basename as basename3, dirname as dirname6, join as join11, resolve } from "node:path";

// src/process/sandbox/mounts.ts
import { lstatSync, readlinkSync as readlinkSync2 } from "node:fs";
import { dirname as dirname4, isAbsolute as isAbsolute4, join as join9 } from "node:path";
var MOST_LINKS = 40;
function rulesFor(access, paths) {
  return [...new Set(paths)].filter((path) => statIfThere(path)).map((path) => ({ path: realPath(path), access, links: access === "hide" ? [] : linksOnTheWay(path) }));
}
function mountArguments(rules) {
  const mounted = [
    { path: "/", access: "read" },
    { path: "/dev", access: "hide" }
  ];
  const accessAt = (path) => mounted.findLast((mount) => isWithin(path, mount.path))?.access;
  const args = [];
  const parentsFirst = [...new Map(rules.map((rule) => [rule.path, rule])).values()].filter(({ path }) => path !== "/" && path !== "/dev").sort((left, right) => left.path.length - right.path.length);
  for (const rule of parentsFirst) {
    if (accessAt(rule.path) === rule.access) continue;
    mounted.push(rule);
    args.push(...mountOf(rule));
  }
  const links = new Map(rules.flatMap((rule) => rule.links).map(({ path, target }) => [path, target]));
  for (const [path, target] of links) {
    if (accessAt(path) === "hide") args.push("--symlink", target, path);
  }
  return args;
}
function mountOf({ path, access }) {
  if (access === "write") return ["--bind", path, path];
  if (access === "read") return ["--ro-bind-try", path, path];
  return statIfThere(path)?.isDirectory() ? ["--tmpfs", path] : ["--ro-bind", "/dev/null", path];
}
function linksOnTheWay(path) {
  const links = [];
  const remaining = path.split("/");
  let reached = "/";
  for (let name = remaining.shift(); name !== void 0 && links.length < MOST_LINKS; name = remaining.shift()) {
    reached = join9(reached, name);
    if (!lstatSync(reached, { throwIfNoEntry: false })?.isSymbolicLink()) continue;
    const target = readlinkSync2(reached);
    links.push({ path: reached, target });
    remaining.unshift(...target.split("/"));
    reached = isAbsolute4(target) ? "/" : dirname4(reached);
  }
  return links;
}

// src/process/sandbox/named-paths.ts
import { isAbsolute as isAbsolute5 } from "node:path";
var SHELL_WORD = /(?:'[^']*'|"(?:[^"\\]|\\.)*"|\\.|[^\s'"\\;&|<>()])+/gs;
var QUOTING = /'([^']*)'|"((?:[^"\\]|\\.)*)"|\\(.)/gs;
var BARE_PATH = /(?<=^|[\s'"`=:,;&|<>(@]|:\/\/)\/(?!\/)[^\s'"`:,;&|<>()]+/g;
function namedPaths(text) {
  const words2 = [text, ...(text.match(SHELL_WORD) ?? []).map((word) => word.replace(QUOTING, "$1$2$3"))];
  const values = words2.map((word) => word.replace(/^[\w-]+=/, ""));
  return [.../* @__PURE__ */ new Set([...values, ...text.match(BARE_PATH) ?? []])].filter(isAbsolute5);
}

// src/process/sandbox/programs.ts
import { basename as basename2, dirname as dirname5, join as join10 } from "node:path";
var PROGRAM_FOLDERS = ["bin", "sbin", "shims"];
var INSTALLATION_SIGNS = ["lib", "libexec", "pyvenv.cfg", "package.json", "pkg/tool"];
function pathsForFolder(folder, isCovered) {
  const paths = /* @__PURE__ */ new Set();
  const folders = /* @__PURE__ */ new Set([folder]);
  for (const current of folders) {
    for (const path of [current, ...installationOf(current), ...installationOf(realPath(current))]) paths.add(path);
    for (const link of listFolder(current).filter((entry) => entry.isSymbolicLink())) {
      const program = join10(current, link.name);
      const target = realPath(program);
      if (!isCovered(target) || !statIfThere(target)?.isFile()) continue;
      for (const path of pathsForFile(program)) paths.add(path);
      if (PROGRAM_FOLDERS.includes(basename2(dirname5(target)))) folders.add(dirname5(target));
    }
  }
  return [...paths];
}
function pathsForFile(file) {
  const folders = [.../* @__PURE__ */ new Set([dirname5(file), dirname5(realPath(file))])];
  return [file, ...folders.flatMap((folder) => [folder, ...installationOf(folder), ...packagesAbove(folder)])];
}
function installationOf(folder) {
  const packages = /^.*?\/node_modules(?=\/|$)/.exec(folder)?.[0];
  if (packages !== void 0) return [packages];
  const prefix = dirname5(folder);
  if (!PROGRAM_FOLDERS.includes(basename2(folder))) return [];
  return INSTALLATION_SIGNS.some((name) => statIfThere(join10(prefix, name))) ? [prefix, join10(prefix, "lib")] : [];
}
function packagesAbove(folder) {
  return folder === "/" ? [] : [join10(folder, "node_modules"), ...packagesAbove(dirname5(folder))];
}

// src/process/sandbox/view.ts
var NAME_SERVICE_FILES = ["/etc/resolv.conf", "/etc/hosts", "/etc/nsswitch.conf"];
var KERNEL_FOLDERS = ["/dev", "/proc", "/sys"];
var FileView = class {
  #options;
  #toolchains;
  #essentials;
  constructor(options) {
    this.#options = options;
    const { allowed, template } = options;
    const { root, linked, pythonSites } = template.toolchains;
    this.#toolchains = this.#reveal([
      ...[...linked, ...pythonSites].map((path) => join11(root, path)),
      ...pathFolders(allowed).flatMap((folder) => this.#programFolder(folder)),
      ...pathsForFile(process.execPath),
      ...Object.values(pick(allowed, [...TOOLCHAIN_VARIABLES, ...CERTIFICATE_VARIABLES])).flatMap(namedPaths),
      ...Object.values(template.files).flatMap(namedPaths)
    ]);
    const certificates = Object.values(pick(allowed, CERTIFICATE_VARIABLES)).filter(
      (path) => statIfThere(path)?.isFile()
    );
    this.#essentials = rulesFor("read", [process.execPath, ...NAME_SERVICE_FILES, ...certificates]);
  }
  /** Bubblewrap's mount arguments for a command, whose home links into `inheritedHomes`. */
  mountsFor(command, inheritedHomes) {
    const { concealed, caller, readable } = this.#options;
    const writable = [command.cwd, command.home, ...command.writable ?? []].map((path) => resolve(path));
    const isTheirs = (path) => isWithinAny(resolve(path), writable);
    const isPlanted = (path) => writable.some((folder) => isWithin(path, folder) && !isWithin(realPath(path), realPath(folder)));
    const given = (paths) => paths.map((path) => resolve(path)).filter((path) => !isPlanted(path));
    const inCommand = [command.userText ?? command.command].flat().flatMap(namedPaths);
    const pointedAt = [
      ...inCommand.filter((path) => !isTheirs(path)).flatMap((path) => this.#namedInCommand(path)),
      ...(command.pathPrefix ?? []).filter((folder) => !isTheirs(folder)).flatMap((folder) => this.#programFolder(folder))
    ];
    const passedOn = Object.values(pick(caller, command.passEnv ?? [])).flatMap(namedPaths);
    const outsideWritable = (rules) => rules.filter(({ path }) => !isWithinAny(path, writable.map(realPath)));
    return mountArguments([
      ...rulesFor("hide", concealed.personal),
      ...outsideWritable([...this.#toolchains, ...this.#reveal(pointedAt)]),
      ...rulesFor("hide", [...concealed.credentials, ...concealed.hooks]),
      ...outsideWritable([...this.#reveal(passedOn, concealed.hidden), ...rulesFor("read", readable)]),
      ...rulesFor("hide", concealed.hidden),
      ...outsideWritable(this.#essentials),
      ...rulesFor("read", [...inheritedHomes, ...given(command.readable ?? [])]),
      ...rulesFor("write", given(writable))
    ]);
  }
  /** Makes paths readable, except those inside `barred` and those that hold too much. */
  #reveal(paths, barred = this.#barred()) {
    const { neverWhole } = this.#options.concealed;
    const isOpen = (path) => !isWithinAny(path, barred) && !neverWhole.includes(path);
    const candidates = paths.filter((path) => !isWithinAny(resolve(path), KERNEL_FOLDERS));
    return rulesFor("read", candidates).filter(({ path }) => isOpen(path));
  }
  #barred() {
    const { credentials, hidden } = this.#options.concealed;
    return [...credentials, ...hidden];
  }
  #programFolder(folder) {
    const { personal, neverWhole } = this.#options.concealed;
    if (isWithinAny(realPath(folder), this.#barred())) return [];
    if (!neverWhole.includes(realPath(folder))) return pathsForFolder(folder, (path) => isWithinAny(path, personal));
    return listFolder(folder).flatMap(({ name }) => findExecutable(join11(folder, name), {}) ?? []);
  }
  #namedInCommand(path) {
    const real = realPath(path);
    const isFile = statIfThere(path)?.isFile();
    if (isWithinAny(resolve(path), KERNEL_FOLDERS) || isWithinAny(real, this.#barred())) return [];
    if (isFile && basename3(real).startsWith(".") && this.#options.concealed.personal.includes(dirname6(real))) return [];
    return isFile ? pathsForFile(path) : [path];
  }
};

// src/process/isolation.ts
var UNPROTECTED = "Commands can read and write whatever this user can.";
async function openIsolation(options) {
  if (process.platform === "win32") {
    throw new PatchraceError(
      "Running agents and tests needs WSL on Windows.",
      "Run patchrace inside WSL, or on a Linux or macOS runner. The static gate works here as it is."
    );
  }
  const { env: caller, scratch, readable = [] } = options;
  const homes = userHomes(caller);
  const isTooWide = (path) => [...homes, realPath("/tmp")].some((folder) => isWithin(folder, path));
  const hidden = options.hidden.map(realPath).filter((path) => !isTooWide(path));
  const personal = options.hidden.map(realPath).filter(isTooWide);
  const allowed = allowedEnvironment(caller, hidden);
  const template = await readHomeTemplate({ home: homes[0], env: caller, pathEntries: pathFolders(allowed), hidden });
  const { bubblewrap, note } = await chooseSandbox(options.mode, allowed);
  const inheritedBy = /* @__PURE__ */ new Map();
  const environmentOf = (command, temporaryFolder) => commandEnvironment(command, { caller, allowed, temporaryFolder });
  const runPlainly = (command) => withShortPath(temporaryFolderOf(command.home), (temporaryFolder) => {
    const [program, ...args] = shellArguments(command);
    const env = environmentOf(command, temporaryFolder);
    return supervise({ program, args, env, isSupervisor: false }, command, scratch);
  });
  function runnerIn(bubblewrap2) {
    const concealed = findConcealed({ env: caller, homes, personal, hidden: [...hidden, scratch] });
    const view = new FileView({ concealed, caller, allowed, template, readable });
    return async (command) => {
      const ownFolder = temporaryFolderOf(command.home);
      const env = environmentOf(command, leavesRoomForSockets(ownFolder) ? ownFolder : "/tmp");
      const mounts = view.mountsFor(command, inheritedBy.get(command.home) ?? []);
      return runSandboxed({ bubblewrap: bubblewrap2, mounts, argv: shellArguments(command), env }, command, {
        env: caller,
        scratch
      });
    };
  }
  return {
    sandbox: { kind: bubblewrap ? "bubblewrap" : "none", note },
    async createHome({ inherit } = {}) {
      const home = await createHome(scratch, template, inherit);
      if (inherit !== void 0) inheritedBy.set(home, [inherit, ...inheritedBy.get(inherit) ?? []]);
      return home;
    },
    removeHome: removeFolder,
    run: bubblewrap ? runnerIn(bubblewrap) : runPlainly
  };
}
async function chooseSandbox(mode, env) {
  if (mode === "off") return { note: `The sandbox is off. ${UNPROTECTED}` };
  const found = await probeBubblewrap(env);
  if ("program" in found) return { bubblewrap: found, note: "Commands see the toolchain and their own files only." };
  if (mode === "auto") return { note: `${found.message} ${UNPROTECTED} ${found.remedy}` };
  throw new PatchraceError(
    `The sandbox is required. ${found.message}`,
    `${found.remedy} Or set \`sandbox: auto\` to run without it.`
  );
}
function shellArguments({ command }) {
  return typeof command === "string" ? ["/bin/sh", "-c", command] : ["/bin/sh", "-c", 'exec "$@"', "sh", ...command];
}

// src/agents/provider.ts
import { join as join12 } from "node:path";
function pick2(env, names) {
  return Object.fromEntries(names.flatMap((name) => env[name] ? [[name, env[name]]] : []));
}
function firstSet(env, names) {
  return Object.values(pick2(env, names))[0];
}
function hostsOf(baseUrl, defaults) {
  if (baseUrl === void 0 || !isWebUrl(baseUrl)) return defaults;
  return [formatEndpoint(endpointOf(new URL(baseUrl)))];
}
function isWebUrl(text) {
  return /^https?:\/\//i.test(text) && URL.canParse(text);
}
function userFile(env, variable, usualFolder, path) {
  return join12(firstSet(env, [variable]) ?? join12(firstSet(env, ["HOME"]) ?? "/nonexistent", usualFolder), path);
}
function withApiVersion(baseUrl, version) {
  return /\/v\d\w*\/?$/.test(baseUrl) ? baseUrl : `${baseUrl.replace(/\/$/, "")}/${version}`;
}
function withoutApiVersion(baseUrl) {
  return baseUrl.replace(/\/v1(beta)?\/?$/, "");
}

// src/agents/vendors.ts
var VENDORS = [
  {
    id: "anthropic",
    keyNames: ["ANTHROPIC_API_KEY"],
    baseUrlNames: ["ANTHROPIC_BASE_URL", "ANTHROPIC_API_BASE"],
    hosts: ["api.anthropic.com"],
    models: /^(claude|sonnet|opus|haiku)/
  },
  {
    id: "openai",
    keyNames: ["OPENAI_API_KEY"],
    baseUrlNames: ["OPENAI_BASE_URL", "OPENAI_API_BASE"],
    hosts: ["api.openai.com"],
    models: /^(gpt|chatgpt|codex|o\d|4o)/
  },
  {
    id: "google",
    keyNames: ["GEMINI_API_KEY", "GOOGLE_GENERATIVE_AI_API_KEY"],
    baseUrlNames: ["GOOGLE_GEMINI_BASE_URL", "GEMINI_API_BASE"],
    hosts: ["generativelanguage.googleapis.com"],
    models: /^(gemini|flash)/
  },
  { id: "openrouter", keyNames: ["OPENROUTER_API_KEY"], baseUrlNames: [], hosts: ["openrouter.ai"] },
  {
    id: "deepseek",
    keyNames: ["DEEPSEEK_API_KEY"],
    baseUrlNames: [],
    hosts: ["api.deepseek.com"],
    models: /^deepseek/
  },
  { id: "xai", keyNames: ["XAI_API_KEY"], baseUrlNames: [], hosts: ["api.x.ai"], models: /^grok/ },
  {
    id: "mistral",
    keyNames: ["MISTRAL_API_KEY"],
    baseUrlNames: [],
    hosts: ["api.mistral.ai"],
    models: /^(mi|code|dev)stral/
  },
  { id: "groq", keyNames: ["GROQ_API_KEY"], baseUrlNames: [], hosts: ["api.groq.com"] }
];
var VENDOR_KEY_NAMES = VENDORS.map(({ keyNames }) => keyNames[0]);
var VENDOR_HOSTS = VENDORS.flatMap(({ hosts }) => hosts);
function vendorOfModel(model) {
  const [prefix = "", ...rest] = model.toLowerCase().split("/");
  if (rest.length === 0) return VENDORS.find(({ models }) => models?.test(prefix));
  const id = prefix === "gemini" ? "google" : prefix;
  const unlisted = {
    id,
    keyNames: [`${id.toUpperCase().replace(/\W/g, "_")}_API_KEY`],
    baseUrlNames: [],
    hosts: []
  };
  return VENDORS.find((vendor) => vendor.id === id) ?? unlisted;
}
function chooseVendor(model, env) {
  return model === void 0 ? VENDORS.find(({ keyNames }) => firstSet(env, keyNames)) : vendorOfModel(model);
}

// src/workspace/object-store.ts
import { randomUUID } from "node:crypto";
import { appendFile, mkdir as mkdir3, rm, writeFile as writeFile3 } from "node:fs/promises";
import { delimiter as delimiter2, join as join13, posix, resolve as resolve2 } from "node:path";
var FILE_MODE = "100644";
var SUBMODULE_MODE = "160000";
function objectFormat(repository) {
  return git(repository, ["rev-parse", "--show-object-format"]);
}
async function createStore(directory, { env }, source) {
  const store = { directory, env };
  const format = source === void 0 ? "sha1" : await objectFormat(source);
  await mkdir3(directory, { recursive: true });
  await git(store, ["init", "--quiet", "--bare", "--template=", `--object-format=${format}`]);
  if (source === void 0) return store;
  await borrowObjects(store, source);
  const boundaries = [...await readBoundaries(source)];
  if (boundaries.length > 0) await writeFile3(join13(directory, "shallow"), `${boundaries.join("\n")}
`);
  return store;
}
async function borrowObjects(store, source) {
  const own = resolve2(source.directory, await git(source, ["rev-parse", "--git-path", "objects"]));
  const further = source.gitEnv?.GIT_ALTERNATE_OBJECT_DIRECTORIES?.split(delimiter2) ?? [];
  await appendFile(join13(store.directory, "objects/info/alternates"), [own, ...further, ""].join("\n"));
}
function treeOf(store, commitOrTree) {
  return git(store, ["rev-parse", `${commitOrTree}^{tree}`]);
}
async function commitTree(store, tree, parents = []) {
  const latest = parents.length === 0 ? "946684800" : await git(store, ["log", "-1", "--format=%ct", ...parents, "--"]);
  const date = `@${latest} +0000`;
  const args = [
    "commit-tree",
    "-m",
    parents.length === 0 ? "Start" : "Under test",
    ...parents.flatMap((parent) => ["-p", parent]),
    tree
  ];
  return git(store, args, { env: { GIT_AUTHOR_DATE: date, GIT_COMMITTER_DATE: date } });
}
async function listEntries(store, tree) {
  const rows = await gitFields(store, ["ls-tree", "-r", "-z", tree]);
  return new Map(
    rows.map((row) => {
      const tab = row.indexOf("	");
      const [mode = "", , id = ""] = row.slice(0, tab).split(" ");
      return [row.slice(tab + 1), { mode, id }];
    })
  );
}
async function changedEntries(store, from, to) {
  if (from === to) return [];
  const fields = await gitFields(store, ["diff-tree", "-r", "-z", "--no-renames", from, to]);
  const entry = (mode = "", id = "") => mode === "000000" ? void 0 : { mode, id };
  const changes = [];
  for (let index = 0; index < fields.length; index += 2) {
    const [oldMode, newMode, oldId, newId] = (fields[index] ?? "").slice(1).split(" ");
    changes.push({ path: fields[index + 1] ?? "", before: entry(oldMode, oldId), after: entry(newMode, newId) });
  }
  return changes;
}
async function withIndex(store, { tree, workTree }, work) {
  const index = join13(store.directory, `index-${randomUUID()}`);
  const indexed = {
    ...store,
    directory: workTree ?? store.directory,
    gitEnv: { GIT_DIR: store.directory, GIT_INDEX_FILE: index, ...workTree && { GIT_WORK_TREE: workTree } }
  };
  try {
    if (tree !== void 0) await git(indexed, ["read-tree", tree]);
    return await work(indexed);
  } finally {
    await rm(index, { force: true });
  }
}
async function withChanges(store, tree, changes) {
  if (tree !== void 0 && changes.length === 0) return tree;
  const removals = changes.flatMap(
    ({ path, before, after }) => after === void 0 && before !== void 0 ? [`0 ${before.id}	${path}\0`] : []
  );
  const additions = changes.flatMap(({ path, after }) => after ? [`${after.mode} ${after.id}	${path}\0`] : []);
  return withIndex(store, { tree }, async (indexed) => {
    await git(indexed, ["update-index", "-z", "--index-info"], { input: [...removals, ...additions].join("") });
    return git(indexed, ["write-tree"]);
  });
}
function applyToTree(store, tree, patch, flags = []) {
  return withIndex(store, { tree }, async (indexed) => {
    const { exitCode } = await runGit(indexed, ["apply", "--cached", "--whitespace=nowarn", ...flags], {
      input: patch,
      allowExit: [1, 128]
    });
    return exitCode === 0 ? git(indexed, ["write-tree"]) : void 0;
  });
}
async function storeFile(store, content, mode = FILE_MODE) {
  return { mode, id: await git(store, ["hash-object", "-w", "--stdin"], { input: content }) };
}
async function storeFiles(store, files) {
  const changes = [];
  for (const [path, content] of Object.entries(files)) {
    const after = await storeFile(store, content, content.startsWith("#!") ? "100755" : FILE_MODE);
    changes.push({ path: treePath(path), after });
  }
  return changes;
}
function treePath(path) {
  const normal = posix.normalize(path);
  if (normal.split("/").some((part) => /^(|\.|\.\.|\.git)$/i.test(part))) {
    throw new PatchraceError(
      `"${path}" is not a file inside the tree.`,
      'Give a relative path without ".." or ".git".'
    );
  }
  return normal;
}

// src/workspace/dependencies.ts
import { posix as posix2 } from "node:path";
var PACKAGE_FIELDS = [
  "name",
  "bin",
  "workspaces",
  "packageManager",
  "dependencies",
  "devDependencies",
  "optionalDependencies",
  "peerDependencies",
  "overrides",
  "resolutions",
  "pnpm"
];
var LOCAL_PACKAGE = /(?:file:|link:|portal:|path = "|^(?:-e )?(?=\.\/))([\w@./-]+)/gm;
async function dependencyChanges(store, from, to) {
  const all = await changedEntries(store, from, to);
  const paths = all.map(({ path }) => path).filter(isDependencyFile);
  const [before, after] = await Promise.all([readFiles(store, from, paths), readFiles(store, to, paths)]);
  const manifests = paths.filter((path) => !installsTheSame(path, before.get(path), after.get(path)));
  const localPackages = manifests.flatMap(
    (manifest) => [...(after.get(manifest)?.toString() ?? "").matchAll(LOCAL_PACKAGE)].map(
      ([, target = ""]) => posix2.join(posix2.dirname(manifest), target, "/")
    )
  );
  const isNewLocalFile = ({ path, before: old }) => old === void 0 && localPackages.some((folder) => `${path}/`.startsWith(folder));
  return all.filter((change) => manifests.includes(change.path) || isNewLocalFile(change));
}
function installsTheSame(path, left, right) {
  return whatItInstalls(path, left) === whatItInstalls(path, right);
}
function whatItInstalls(path, content) {
  const text = content?.toString();
  const manifest = posix2.basename(path) === "package.json" ? parseJsonObject(text) : void 0;
  return manifest === void 0 ? text : JSON.stringify(PACKAGE_FIELDS.map((field) => manifest[field]));
}

// src/workspace/installed.ts
import { existsSync, readdirSync as readdirSync3 } from "node:fs";
import { readFile as readFile4, readlink as readlink2, realpath } from "node:fs/promises";
import { dirname as dirname7, isAbsolute as isAbsolute6, join as join15, posix as posix3, relative as relative3, resolve as resolve3 } from "node:path";

// src/workspace/system-tools.ts
import { execFile } from "node:child_process";
import { promisify } from "node:util";
var run = promisify(execFile);
async function copyPath(from, to, env) {
  const flags = process.platform === "linux" ? ["-RP", "--preserve=mode,timestamps", "--reflink=auto"] : ["-RPp"];
  await run("cp", [...flags, "--", from, to], { env: toolEnvironment(env) });
}
async function removeLargeFolder(path, env) {
  await run("rm", ["-rf", "--", path], { env: toolEnvironment(env) }).catch(() => removeFolder(path));
}
function toolEnvironment({ PATH = "" }) {
  return { PATH: `${PATH}:/bin:/usr/bin`, LC_ALL: "C" };
}

// src/workspace/relocate.ts
import { chmod, lstat as lstat2, readFile as readFile3, readlink, rm as rm2, symlink as symlink3, utimes, writeFile as writeFile4 } from "node:fs/promises";
import { join as join14 } from "node:path";
import { pathToFileURL } from "node:url";

// src/workspace/walk.ts
import { readdirSync as readdirSync2 } from "node:fs";
function* walk(root, folder = "") {
  for (const entry of readdirSync2(`${root}/${folder}`, { withFileTypes: true })) {
    const path = folder + entry.name;
    yield [path, entry];
    if (entry.isDirectory()) yield* walk(root, `${path}/`);
  }
}

// src/workspace/relocate.ts
async function findSelfReferences(root, env) {
  const patterns = spellings(root).flatMap((spelling) => ["-e", spelling]);
  const { stdout } = await execa("grep", ["-rlIF", "--null", "-D", "skip", ...patterns, "."], {
    cwd: root,
    env: toolEnvironment(env),
    extendEnv: false,
    reject: false
  });
  const paths = stdout.split("\0").filter(Boolean).map((path) => path.slice("./".length));
  for (const [path, entry] of walk(root)) {
    if (entry.isSymbolicLink() && (await readlink(join14(root, path))).startsWith(root)) paths.push(path);
  }
  return paths;
}
async function relocate(path, from, to) {
  const status = await lstat2(path);
  if (status.isSymbolicLink()) {
    const target = await readlink(path);
    await relink(path, replaceFolder(target, from, to));
    return target.startsWith(from);
  }
  const bytes = (text) => Buffer.from(text).toString("latin1");
  const original = await readFile3(path, "latin1");
  const targets = spellings(to);
  const content = spellings(from).reduce(
    (text, spelling, index) => replaceFolder(text, bytes(spelling), bytes(targets[index] ?? to)),
    original
  );
  if (content === original) return false;
  await rm2(path);
  await writeFile4(path, content, "latin1");
  await chmod(path, status.mode);
  await utimes(path, status.atime, status.mtime);
  return true;
}
async function relink(path, target) {
  await rm2(path);
  await symlink3(target, path);
}
function spellings(folder) {
  return [pathToFileURL(folder).href, folder];
}
function replaceFolder(text, from, to) {
  const escaped = from.replace(/[.*+?^${}()|[\]\\]/g, "\\$&");
  return text.replace(new RegExp(`(?<![\\w.])${escaped}(?![\\w.-])`, "g"), () => to);
}

// src/workspace/installed.ts
var VIRTUAL_ENVIRONMENTS = [".venv", "venv"];
var LAUNCHER = /(^|\/)\.bin\/[^/]+$|^bin\/[^/]+$|\.(pth|egg-link)$|(^|\/)(__editable__[^/]*\.py|pyvenv\.cfg|direct_url\.json)$/;
async function findInstalled(store, checkout, tree) {
  const paths = [...(await listEntries(store, tree)).keys()];
  const manifests = paths.filter(isDependencyFile);
  const folders = [
    ...manifests.filter((path) => posix3.basename(path) === "package.json").map((path) => posix3.join(posix3.dirname(path), "node_modules")).filter((folder) => holdsPackages(join15(checkout, folder))),
    ...VIRTUAL_ENVIRONMENTS.filter((folder) => existsSync(join15(checkout, folder, "pyvenv.cfg")))
  ].filter((folder) => !paths.some((path) => isInside(path, folder)));
  if (folders.length === 0) return [];
  for (const [path, wanted] of await readFiles(store, tree, manifests)) {
    const onDisk = await readFile4(join15(checkout, path)).catch(() => void 0);
    if (!installsTheSame(path, onDisk, wanted)) return [];
  }
  return folders;
}
function holdsPackages(folder) {
  return existsSync(folder) && readdirSync3(folder).some((name) => name === ".bin" || !name.startsWith("."));
}
async function copyInstalled(checkout, folders, directory, env) {
  const outside = /* @__PURE__ */ new Set();
  const rewritten = [];
  for (const folder of folders) {
    const [original, copy] = [await realpath(join15(checkout, folder)), join15(directory, folder)];
    const moves = [
      { from: original, to: copy },
      { from: checkout, to: directory }
    ];
    await copyPath(original, copy, env);
    for (const [path, entry] of walk(copy)) {
      if (entry.isFile() && LAUNCHER.test(path) && await relocate(join15(copy, path), checkout, directory)) {
        rewritten.push(`${folder}/${path}`);
      }
      if (!entry.isSymbolicLink()) continue;
      const link = await readlink2(join15(copy, path));
      const target = resolve3(dirname7(join15(original, path)), link);
      const move = moves.find(({ from }) => isInside(target, from));
      if (move === void 0) {
        outside.add(/^.*?\/node_modules/.exec(target)?.[0] ?? target);
        await relink(join15(copy, path), target);
      } else if (isAbsolute6(link)) {
        await relink(join15(copy, path), join15(move.to, relative3(move.from, target)));
        rewritten.push(`${folder}/${path}`);
      }
    }
  }
  return { outside: [...outside], rewritten };
}
function isInside(path, folder) {
  return path === folder || path.startsWith(`${folder}/`);
}

// src/workspace/commands.ts
var DEFAULT_TEST_TIMEOUT = 600;
async function planCommands({ store, checkout }, tree, settings, env) {
  const project = await detectProject(treeReader(store, tree), env);
  const detected = (what, line) => `Detected the ${what} command${project.evidence ? ` from ${project.evidence}` : ""}: ${line}`;
  const notes = [];
  const setup = { command: settings.setup_command, copy: [], pythonRoots: project.pythonRoots };
  if (setup.command === void 0) {
    setup.copy = checkout === void 0 || project.afterCopy === false ? [] : await findInstalled(store, checkout, tree);
    if (setup.copy.length > 0) {
      setup.command = project.afterCopy || void 0;
      const ran = setup.command === void 0 ? "No setup is run" : `Setup is only ${setup.command}`;
      notes.push(`${ran}: the checkout's ${listSome(setup.copy)} is copied. Set setup_command to install afresh.`);
    } else if (project.setup !== void 0) {
      setup.command = project.setup;
      notes.push(detected("setup", project.setup));
    }
  }
  if (settings.test_command === void 0 && project.test !== void 0) notes.push(detected("test", project.test));
  return { setup, test: settings.test_command ?? project.test, lint: settings.lint_command, notes };
}

export {
  createScrubber,
  mayBeSecret,
  isLoopbackPassword,
  isAlwaysPassed,
  openIsolation,
  pick2 as pick,
  firstSet,
  hostsOf,
  isWebUrl,
  userFile,
  withApiVersion,
  withoutApiVersion,
  VENDOR_KEY_NAMES,
  VENDOR_HOSTS,
  vendorOfModel,
  chooseVendor,
  SUBMODULE_MODE,
  objectFormat,
  createStore,
  borrowObjects,
  treeOf,
  commitTree,
  listEntries,
  changedEntries,
  withIndex,
  withChanges,
  applyToTree,
  storeFile,
  storeFiles,
  treePath,
  dependencyChanges,
  copyPath,
  removeLargeFolder,
  findSelfReferences,
  relocate,
  VIRTUAL_ENVIRONMENTS,
  copyInstalled,
  DEFAULT_TEST_TIMEOUT,
  planCommands
};
