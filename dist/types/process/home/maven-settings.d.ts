/** Where the user's settings.xml moves the local repository, if it does. */
export declare function localRepositoryOf(text: string, home: string): string | undefined;
/** A settings.xml with the mirrors and repositories of the user's, and with their local repository as one more. */
export declare function mavenSettings(text: string, cache: string | undefined): string | undefined;
