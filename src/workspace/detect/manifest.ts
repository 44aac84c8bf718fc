import { parse } from 'smol-toml';
import { isRecord } from '../../support/json.ts';

/** The value at a path of keys in parsed JSON or TOML, whatever shape the file really has. */
export function valueAt(document: unknown, ...keys: string[]): unknown {
  return keys.reduce((value, key) => (isRecord(value) && Object.hasOwn(value, key) ? value[key] : undefined), document);
}

export function keysOf(value: unknown): string[] {
  return isRecord(value) ? Object.keys(value) : [];
}

/** The strings in a list, or a single string as a list. */
export function stringsOf(value: unknown): string[] {
  return [value].flat().filter((item) => typeof item === 'string');
}

/** A manifest that does not parse is as good as empty here. The project's own tool will say what is wrong with it. */
export function parseToml(text: string | undefined): unknown {
  try {
    return parse(text ?? '');
  } catch {
    return undefined;
  }
}

/** The names of the packages that a package.json depends on in any way. */
export function dependenciesOf(manifest: unknown): string[] {
  return ['dependencies', 'devDependencies', 'optionalDependencies', 'peerDependencies'].flatMap((key) =>
    keysOf(valueAt(manifest, key)),
  );
}
