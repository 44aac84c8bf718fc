import type { Environment } from '../../support/context.ts';
/** The user's package-manager settings, by path in a home: mirrors, proxies and certificates, but no credential. */
export declare function readRegistrySettings(home: string, env: Environment): Promise<Record<string, string>>;
