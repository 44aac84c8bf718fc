export interface Endpoint {
    /** In lower case, and an IPv6 address without its brackets. */
    host: string;
    port: number;
}
export interface HostPattern {
    host: string;
    /** Unset, any port matches. */
    port: number | undefined;
    /** Matches the names below `host` instead of `host` itself. */
    subdomains: boolean;
}
/** Reads `host`, `*.domain` or `host:port`. */
export declare function parseHostPattern(text: string): HostPattern;
/** Reads `host` or `host:port`, with the host spelled as a URL would. */
export declare function parseAuthority(text: string): Omit<HostPattern, 'subdomains'> | undefined;
export declare function endpointOf(url: URL): Endpoint;
export declare function formatEndpoint({ host, port }: Endpoint): string;
export declare function matchesAny(patterns: HostPattern[], endpoint: Endpoint): boolean;
export declare function isLoopback(host: string): boolean;
