import { perChange, type Change } from '../change/change.ts';
import { foldersAbove, inFolder } from '../change/paths.ts';

export type EditorConfig = Partial<Record<string, string>>;

interface Section {
  matches: (path: string) => boolean;
  values: Map<string, string>;
}

interface ConfigFile {
  isRoot: boolean;
  sections: Section[];
}

const filesByFolder = perChange(() => new Map<string, Promise<ConfigFile>>());

/** What the base's .editorconfig files say about a path. The nearest file and the last section win. */
export async function editorConfigFor(change: Change, path: string): Promise<EditorConfig> {
  const known = filesByFolder(change);
  const files = await Promise.all(
    foldersAbove(path).map((folder) => {
      const file = known.get(folder) ?? readConfigFile(change, folder);
      known.set(folder, file);
      return file;
    }),
  );
  const root = files.findIndex((file) => file.isRoot);
  const sections = (root === -1 ? files : files.slice(0, root + 1)).reverse().flatMap((file) => file.sections);
  return Object.fromEntries(sections.filter(({ matches }) => matches(path)).flatMap(({ values }) => [...values]));
}

async function readConfigFile({ base }: Change, folder: string): Promise<ConfigFile> {
  const file: ConfigFile = { isRoot: false, sections: [] };
  const text = await base?.read(inFolder(folder, '.editorconfig'));
  if (text === undefined) return file;
  const { default: picomatch } = await import('picomatch');
  for (const line of text.split('\n').map((raw) => raw.trim())) {
    const glob = /^\[(.{1,500})\]$/.exec(line)?.[1];
    const [, key, value] = /^(\w+)\s*=\s*(\w+)/.exec(line.toLowerCase()) ?? [];
    if (glob !== undefined) {
      // EditorConfig's `**` crosses folders even within a name.
      const pattern = (glob.includes('/') ? glob.replace(/^\//, '') : `**/${glob}`).replace(/\*\*(?=[^/])/g, '**/*');
      const matches = picomatch(pattern.replace(/\{([^,.{}]*)\}/g, '$1') || '*', { dot: true });
      file.sections.push({ matches: (path) => matches(path.slice(inFolder(folder, '').length)), values: new Map() });
    } else if (key === 'root') file.isRoot = value === 'true';
    else if (key !== undefined && value !== undefined) file.sections.at(-1)?.values.set(key, value);
  }
  return file;
}
