// Helpers for manifests that parse into plain data.
import { isRecord } from '../../support/json.ts';
import type { Dependency } from './ecosystem.ts';

/** The table at a path of keys; empty if there is none. */
export function tableAt(data: unknown, ...keys: string[]): Record<string, unknown> {
  const found = keys.reduce((value, key) => (isRecord(value) ? value[key] : undefined), data);
  return isRecord(found) ? found : {};
}

export function textOf(value: unknown): string | undefined {
  return typeof value === 'string' ? value : undefined;
}

/** A table of names, each with a version or with a table that holds one. */
export function dependenciesIn(table: Record<string, unknown>, isImported: boolean): Dependency[] {
  return Object.entries(table).map(([name, value]) => ({
    name,
    version: textOf(value) ?? textOf(tableAt(value).version) ?? '',
    isImported,
  }));
}

export async function parseToml(text: string): Promise<unknown> {
  return (await import('smol-toml')).parse(text);
}

/** Every element of one of the names, at any depth, with its attributes and children as keys. */
export async function xmlElements(text: string, names: string[]): Promise<Record<string, unknown>[]> {
  const { XMLParser } = await import('fast-xml-parser');
  const parser = new XMLParser({
    ignoreAttributes: false,
    attributeNamePrefix: '',
    parseTagValue: false,
    processEntities: false,
  });
  const collect = (value: unknown, name: string): Record<string, unknown>[] => {
    if (Array.isArray(value)) return value.flatMap((item) => collect(item, name));
    if (!isRecord(value)) return [];
    // What a build plugin depends on is not the project's.
    return names.includes(name)
      ? [value]
      : Object.entries(value).flatMap(([key, child]) => (key === 'plugin' ? [] : collect(child, key)));
  };
  return collect(parser.parse(text), '');
}
