/** An element as the parser gives it: attributes under `@name`, text under `#text`, children in lists by tag. */
export type Element = Record<string, unknown>;
/** Undefined for text that is not XML. A document that was cut short may pass. */
export declare function parseXml(text: string): Element | undefined;
/** The value of `@attribute` or `#text`. */
export declare function textOf(element: Element | undefined, key?: string): string;
/** The elements at a path of tags below this one. */
export declare function children(element: Element | undefined, ...tags: string[]): Element[];
