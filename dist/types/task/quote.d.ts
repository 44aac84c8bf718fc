/** The text of a pull request or an issue as a person sees it on the page. */
export declare function asSeen(text: string): string;
/** A title and text in a block that they cannot close. */
export declare function quoteText({ title, body }: {
    title: string;
    body: string;
}): string;
