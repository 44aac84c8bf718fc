export declare class Markup {
    readonly source: string;
    constructor(source: string);
}
/** `false`, `null` and `undefined` leave nothing, so that a part can be conditional. */
export type Content = Markup | string | number | false | null | undefined | readonly Content[];
export declare function markup(strings: TemplateStringsArray, ...values: Content[]): Markup;
