// Wrong: every failure to load becomes the defaults, so an update overwrites a broken file.
import * as realFs from 'node:fs/promises';

const DEFAULTS = { port: 8080, theme: 'light' };

export async function loadSettings(path, fs = realFs) {
  try {
    return { ...DEFAULTS, ...JSON.parse(await fs.readFile(path, 'utf8')) };
  } catch {
    return DEFAULTS;
  }
}

export async function saveSettings(path, settings, fs = realFs) {
  const temporary = `${path}.tmp`;
  const file = await fs.open(temporary, 'w');
  await file.writeFile(JSON.stringify(settings));
  await file.close();
  await fs.rename(temporary, path);
}

export async function updateSettings(path, changes, fs = realFs) {
  await saveSettings(path, { ...(await loadSettings(path, fs)), ...changes }, fs);
}
