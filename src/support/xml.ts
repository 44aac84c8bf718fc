import { XMLParser } from 'fast-xml-parser';

/** An element as the parser gives it: attributes under `@name`, text under `#text`, children in lists by tag. */
export type Element = Record<string, unknown>;

const ENTITIES: Record<string, string> = { amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" };

// Entities are decoded below, so that none which a document declares can expand.
const parser = new XMLParser({
  ignoreAttributes: false,
  attributeNamePrefix: '@',
  alwaysCreateTextNode: true,
  parseTagValue: false,
  processEntities: false,
  isArray: (_name, _path, _isLeaf, isAttribute) => !isAttribute,
  stopNodes: ['*.system-out', '*.system-err', '*.StdOut', '*.StdErr'],
});

/** Undefined for text that is not XML. A document that was cut short may pass. */
export function parseXml(text: string): Element | undefined {
  try {
    return parser.parse(text) as Element;
  } catch {
    return undefined;
  }
}

/** The value of `@attribute` or `#text`. */
export function textOf(element: Element | undefined, key = '#text'): string {
  const value = element?.[key];
  if (typeof value !== 'string') return '';
  return value.replace(/&(?:#(x[\da-f]+|\d+)|(amp|lt|gt|quot|apos));/gi, (entity, code?: string, name?: string) => {
    if (name !== undefined) return ENTITIES[name] ?? entity;
    const point = Number(`0${code ?? ''}`);
    return point <= 0x10ffff ? String.fromCodePoint(point) : entity;
  });
}

/** The elements at a path of tags below this one. */
export function children(element: Element | undefined, ...tags: string[]): Element[] {
  return tags.reduce(
    (parents, tag) => parents.flatMap((parent) => (Array.isArray(parent[tag]) ? (parent[tag] as Element[]) : [])),
    element ? [element] : [],
  );
}
