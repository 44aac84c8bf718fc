/** Groups in order of name. Within a group, items keep their order. */
export declare function groupBy<Item>(items: Iterable<Item>, nameOf: (item: Item) => string): Map<string, Item[]>;
