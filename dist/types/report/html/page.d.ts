import { type Content } from './markup.ts';
interface Page {
    title: string;
    /** Links to the page's sections, by id. */
    navigation?: {
        id: string;
        title: string;
    }[];
    body: Content;
}
/** One self-contained file. Its policy lets the browser load nothing, and run no script or style but these two. */
export declare function renderPage({ title, navigation, body }: Page): Promise<string>;
export {};
