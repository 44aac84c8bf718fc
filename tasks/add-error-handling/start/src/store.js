import * as realFs from 'node:fs/promises';

const DEFAULTS = { port: 8080, theme: 'light' };

export async function loadSettings(path, fs = realFs) {
  return { ...DEFAULTS, ...JSON.parse(await fs.readFile(path, 'utf8')) };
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
