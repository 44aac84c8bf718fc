import * as realFs from 'node:fs/promises';
import { StoreError } from './errors.js';

const DEFAULTS = { port: 8080, theme: 'light' };

/** @type {(path: string, fs?: typeof realFs) => Promise<object>} */
export async function loadSettings(path, fs = realFs) {
  let text;
  try {
    text = await fs.readFile(path, 'utf8');
  } catch (cause) {
    if (cause.code === 'ENOENT') return { ...DEFAULTS };
    throw new StoreError('UNREADABLE', `Cannot read ${path}`, { cause });
  }
  let settings;
  try {
    settings = JSON.parse(text);
  } catch (cause) {
    throw new StoreError('MALFORMED', `${path} is not JSON`, { cause });
  }
  validate(path, settings);
  return { ...DEFAULTS, ...settings };
}

/** @type {(path: string, settings: object, fs?: typeof realFs) => Promise<void>} */
export async function saveSettings(path, settings, fs = realFs) {
  const text = serialize(path, settings);
  const temporary = `${path}.tmp`;
  let file;
  try {
    file = await fs.open(temporary, 'w');
    await file.writeFile(text);
    await file.close();
    await fs.rename(temporary, path);
  } catch (cause) {
    // Closing twice is harmless, and a failure to clean up must not hide the cause.
    await Promise.allSettled([file?.close()]);
    await Promise.allSettled([fs.rm(temporary, { force: true })]);
    throw new StoreError('UNWRITABLE', `Cannot write ${path}`, { cause });
  }
}

/** @type {(path: string, changes: object, fs?: typeof realFs) => Promise<void>} */
export async function updateSettings(path, changes, fs = realFs) {
  await saveSettings(path, { ...(await loadSettings(path, fs)), ...changes }, fs);
}

function serialize(path, settings) {
  validate(path, settings);
  try {
    return JSON.stringify(settings);
  } catch (cause) {
    throw new StoreError('INVALID', `The settings for ${path} cannot be written as JSON`, { cause });
  }
}

function validate(path, settings) {
  if (typeof settings !== 'object' || settings === null || Array.isArray(settings))
    throw new StoreError('INVALID', `${path} must hold an object`);
  const { port = DEFAULTS.port } = settings;
  if (!Number.isInteger(port) || port < 1 || port > 65535)
    throw new StoreError('INVALID', `The port in ${path} must be from 1 to 65535`);
}
