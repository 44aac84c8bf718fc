/** The JSON objects that stand in a text, be it among prose or in code fences, and that open with a quoted key. */
export declare function embeddedObjects(text: string): Record<string, unknown>[];
