import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { parse as parseToml, stringify as stringifyToml } from 'smol-toml';
import type { Environment } from '../../support/context.ts';
import { hasUrlCredentials } from '../secrets.ts';

interface SettingsFile {
  /** Its place in a home. */
  path: string;
  /** Where the user's copy is, if a variable moves it. */
  moved?: (env: Environment) => string | undefined;
  /** Reduces the user's copy to what is known to hold no credential. */
  filter: (text: string) => string;
}

const npm = keepSettings(
  /^((@[\w.-]+:)?registry|cafile|strict-ssl|(https-|no)?proxy|replace-registry-host|audit|fund)$/,
);
const pip = keepSettings(
  /^((extra-)?index-url|index|no-index|find-links|trusted-host|cert|proxy|timeout|break-system-packages)$/,
);
const go = keepSettings(/^GO(PROXY|NOPROXY|PRIVATE|SUMDB|NOSUMDB|INSECURE|FLAGS|TOOLCHAIN)$/);
const cargo = keepTables(/^(source|registries|registry|http|net|target)$/);

const SETTINGS_FILES: SettingsFile[] = [
  { path: '.npmrc', moved: (env) => env.NPM_CONFIG_USERCONFIG ?? env.npm_config_userconfig, filter: npm },
  { path: '.yarnrc', filter: npm },
  { path: '.yarnrc.yml', filter: keepSettings(/^(npmRegistryServer|httpsCaFilePath|unsafeHttpWhitelist)$/) },
  { path: '.config/pip/pip.conf', moved: (env) => env.PIP_CONFIG_FILE, filter: pip },
  { path: '.pip/pip.conf', filter: pip },
  { path: '.config/uv/uv.toml', filter: keepTables(/^(index|(extra-)?index-url|native-tls|find-links)$/) },
  { path: '.config/go/env', moved: (env) => env.GOENV, filter: go },
  { path: 'Library/Application Support/go/env', filter: go },
  { path: '.cargo/config.toml', moved: (env) => env.CARGO_HOME && join(env.CARGO_HOME, 'config.toml'), filter: cargo },
  { path: '.cargo/config', filter: cargo },
  // Where each JDK is installed.
  { path: '.m2/toolchains.xml', filter: keepJdks },
  // The versions that corepack runs in a project which names none.
  { path: '.cache/node/corepack/lastKnownGood.json', filter: (text) => text },
];

/** The user's package-manager settings, by path in a home: mirrors, proxies and certificates, but no credential. */
export async function readRegistrySettings(home: string, env: Environment): Promise<Record<string, string>> {
  const files: Record<string, string> = {};
  for (const { path, moved, filter } of SETTINGS_FILES) {
    try {
      const text = filter(await readFile(moved?.(env) || join(home, path), 'utf8'));
      if (text.trim() !== '') files[path] = text;
    } catch {
      // A file that is missing or malformed configures nothing.
    }
  }
  return files;
}

/** For formats of `[section]` lines and `key=value` lines, in which an indented line continues a value. */
function keepSettings(keys: RegExp): (text: string) => string {
  const isKept = (setting: string): boolean => {
    const key = /^"?((?:@[\w.-]+:)?[\w-]+)/.exec(setting)?.[1]?.replaceAll('_', '-') ?? '';
    return /^\[[\w.-]+]$/.test(setting) || (keys.test(key) && !hasUrlCredentials(setting));
  };
  // An indented `key = value` is a setting of its own, not part of the one above.
  const settingStart = /\n(?=\S|\s*[^\s=?]+\s*=)/;
  return (text) =>
    text
      .replace(/^\s*[#;].*$/gm, '')
      .split(settingStart)
      .map((setting) => setting.trim())
      .filter(isKept)
      .map((setting) => `${setting}\n`)
      .join('');
}

function keepJdks(text: string): string {
  const toolchains = text.replace(/<!--[^]*?-->/g, '').match(/<toolchain>[^]*?<\/toolchain>/g) ?? [];
  return `<toolchains>${toolchains.filter((entry) => entry.includes('<type>jdk</type>')).join('\n')}</toolchains>\n`;
}

function keepTables(names: RegExp): (text: string) => string {
  return (text) =>
    stringifyToml(
      withoutCredentials(Object.fromEntries(Object.entries(parseToml(text)).filter(([name]) => names.test(name)))),
    );
}

function withoutCredentials(value: unknown): unknown {
  const isClean = (item: unknown): boolean => typeof item !== 'string' || !hasUrlCredentials(item);
  if (Array.isArray(value)) return value.filter(isClean).map(withoutCredentials);
  if (typeof value !== 'object' || value === null) return value;
  return Object.fromEntries(
    Object.entries(value)
      .filter(([key, item]) => !/^(token|secret-key|password|credential-provider)$/.test(key) && isClean(item))
      .map(([key, item]) => [key, withoutCredentials(item)]),
  );
}
